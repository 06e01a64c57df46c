package org.frp.lang.generator

import java.util.Locale
import java.util.Map
import java.util.TreeMap
import org.frp.lang.ir.BinaryOperator
import org.frp.lang.ir.Representation
import org.frp.lang.ir.Type

import static extension org.frp.lang.generator.WrappingCode.unsignedTwin

/**
 * The small functions that keep division, shifts and conversions from trapping, for any width of the type.
 * Each method returns a function's name, and only those that were asked for are printed.
 */
package class ArithmeticCode {
	val Map<String, CharSequence> definitions = new TreeMap
	val CNames names

	new(CNames names) {
		this.names = names
	}

	def Iterable<CharSequence> definitions() {
		definitions.values
	}

	def String binary(BinaryOperator operator, Type.Primitive type) {
		val t = names.scalarType(type)
		val u = type.unsignedTwin
		val count = '''((«u»)b & (sizeof a * 8 - 1))'''
		val signed = type.representation.kind === Representation.Kind.SIGNED
		val CharSequence value = switch operator {
			case DIVIDE: '''b == 0 ? 0 : «IF signed»b == -1 ? («t»)(0u - («u»)a) : «ENDIF»(«t»)(a / b)'''
			case REMAINDER: '''b == 0 ? a : «IF signed»b == -1 ? 0 : «ENDIF»(«t»)(a % b)'''
			case SHIFT_LEFT: '''(«t»)((«u»)a << «count»)'''
			case SHIFT_RIGHT: '''(«t»)(a >> «count»)'''
			default: '''a «operator.symbol» b'''
		}
		define(operator.name, type, if(operator.comparison) "int" else t, '''«t» a, «t» b''', value)
	}

	def String complement(Type.Primitive type) {
		val t = names.scalarType(type)
		define("complement", type, t, '''«t» a''', '''(«t»)~(«type.unsignedTwin»)a''')
	}

	/** From a real to an integer, stopping at the integer's bounds. */
	def String truncation(Type.Primitive from, Type.Primitive to) {
		val r = names.scalarType(from)
		val t = names.scalarType(to)
		val name = '''frp_«NameScope.spell(from.name)»_to_«NameScope.spell(to.name)»'''.toString
		val signed = to.representation.kind === Representation.Kind.SIGNED
		definitions.put(name, '''
			static inline «t» «name»(«r» x)
			{
			    const «t» most = «IF signed»(«t»)(((«to.unsignedTwin»)1 << (sizeof most * 8 - 1)) - 1)«ELSE»(«t»)-1«ENDIF»;
			    const «t» least = «IF signed»(«t»)(-most - 1)«ELSE»0«ENDIF»;
			    return x >= («r»)most ? most : x > («r»)least ? («t»)x : x < 0 ? least : 0;
			}
		''')
		name
	}

	/** A value of a type that only C knows, for a place that nothing reads. */
	def String blank(Type.Primitive type) {
		val name = "frp_blank_" + NameScope.spell(type.name)
		definitions.put(name, '''static «names.scalarType(type)» «name»;
''')
		name
	}

	private def String define(String operation, Type.Primitive type, String result, CharSequence parameters, CharSequence value) {
		val name = "frp_" + operation.toLowerCase(Locale.ROOT) + type.suffix
		definitions.put(name, '''
			static inline «result» «name»(«parameters») { return «value»; }
		''')
		name
	}

	/** A program's own Int may meet the int of an index. */
	private def String suffix(Type.Primitive type) {
		val spelled = names.scalarType(type)
		if(type.name != "Int") "_" + NameScope.spell(type.name) else if(spelled == "int") "" else "_" + NameScope.spell(spelled)
	}
}
