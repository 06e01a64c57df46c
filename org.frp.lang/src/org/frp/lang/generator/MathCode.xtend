package org.frp.lang.generator

import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import org.frp.lang.ir.Type

/** Names the functions of math.h, and supplies those that avr-libc lacks. */
package class MathCode {
	val Map<String, CharSequence> definitions = new LinkedHashMap
	val CNames names

	new(CNames names) {
		this.names = names
	}

	/** Each comes after those that it calls. */
	def Iterable<CharSequence> definitions() {
		definitions.values
	}

	def String name(String function, Type.Primitive type) {
		val standard = if(type.representation.bits == Float.SIZE) function + "f" else function
		val t = names.scalarType(type)
		val fallback = fallback(function, type)
		if (fallback === null) {
			return standard
		}
		definitions.putIfAbsent(standard, '''
			static inline «t» frp_«standard»(«t» x)
			{
			#ifdef __AVR__
			    «fallback.join("\n")»
			#else
			    return «standard»(x);
			#endif
			}
		''')
		"frp_" + standard
	}

	/** These keep their digits near 0 and 1, where the textbook's formulas lose them. */
	private def List<String> fallback(String function, Type.Primitive type) {
		switch function {
			case "log2": #["int e;", "const double m = frexp(x, &e);", "return m < 0.75 ? e - 1 + log(2 * m) / log(2) : e + log(m) / log(2);"]
			case "exp2": #["return fabs(x) < 200 ? ldexp(pow(2, x - floor(x)), (int)floor(x)) : pow(2, x);"]
			case "log1p": #["const double u = 1 + x;", "return u == 1 ? x : u - 1 == x ? log(u) : log(u) * (x / (u - 1));"]
			case "expm1": #["const double u = exp(x);", "return u == 1 ? x : fabs(x) > 1 ? u - 1 : (u - 1) * (x / log(u));"]
			case "asinh": #["const double a = fabs(x);", '''return copysign(a > 4096 ? log(a) + log(2) : «name("log1p", type)»(a + a * a / (1 + sqrt(1 + a * a))), x);''']
			case "acosh": #['''return x < 1 ? sqrt(x - 2) : x > 4096 ? log(x) + log(2) : «name("log1p", type)»(x - 1 + sqrt((x - 1) * (x + 1)));''']
			case "atanh": #['''return («name("log1p", type)»(x) - «name("log1p", type)»(-x)) / 2;''']
		}
	}
}
