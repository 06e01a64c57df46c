package org.frp.lang.generator

import java.util.Set
import org.frp.lang.ir.BinaryOperator
import org.frp.lang.ir.Representation
import org.frp.lang.ir.Type
import org.frp.lang.ir.UnaryOperator
import org.frp.lang.scalar.Scalar
import org.frp.lang.scalar.Widths

/** Tells the operations for which C's own operator would trap, be wrong or draw a warning. */
package class OperatorFunctions {
	public static val Set<BinaryOperator> BITWISE = #{BinaryOperator.BIT_AND, BinaryOperator.BIT_OR, BinaryOperator.BIT_XOR}
	static val Type.Primitive TAG = new Type.Primitive("tag", "int")

	val Needs needs

	new(Needs needs) {
		this.needs = needs
	}

	/** The locals, constants and places that a term reads. */
	static def Set<Scalar> atoms(Scalar term) {
		switch term {
			Scalar.Apply: term.operands.flatMap[atoms].toSet
			Scalar.Content: (term.place.indices.flatMap[atoms] + #[term]).toSet
			default: #{term}
		}
	}

	/** C promotes neither uint32_t nor uint64_t, so its own operators wrap them as the language does. */
	static def boolean wrapsByItself(Scalar.Apply apply) {
		val type = apply.type
		if (type instanceof Type.Primitive) {
			val count = apply.operands.lastOrNull
			return (type.cType == "uint32_t" || type.cType == "uint64_t") && switch apply.operator {
				case BinaryOperator.DIVIDE, case BinaryOperator.REMAINDER, case BinaryOperator.SHIFT_RIGHT: false
				case BinaryOperator.SHIFT_LEFT: if(count instanceof Scalar.Constant) count.bits >= 0 && count.bits < type.representation.bits else false
				default: true
			}
		}
		false
	}

	/** The function that does an operation, or null if C's own operator does. */
	def String function(Scalar.Apply apply) {
		val from = apply.operands.head.type
		val real = from.has(Representation.Kind.REAL)
		val integer = from.has(Representation.Kind.SIGNED) || from.has(Representation.Kind.UNSIGNED)
		switch operator: apply.operator {
			String: needs.math(operator, from as Type.Primitive)
			case real && operator === BinaryOperator.REMAINDER: needs.math("fmod", from as Type.Primitive)
			case real && operator === Scalar.Special.CONVERT && !apply.type.has(Representation.Kind.REAL):
				needs.arithmetic.truncation(from as Type.Primitive, apply.type as Type.Primitive)
			// GCC 12 takes 0.0 - (float)n for a negation, which gives -0.0.
			case real && operator === BinaryOperator.SUBTRACT && apply.operands.get(1).converts && !apply.operands.head.isUnknown:
				needs.arithmetic.binary(BinaryOperator.SUBTRACT, from as Type.Primitive)
			// C compilers warn of a comparison of two sides that they can tell are the same.
			BinaryOperator case operator.comparison && !real && !from.has(Representation.Kind.OPAQUE) && apply.operands.head.atoms == apply.operands.get(1).atoms:
				needs.arithmetic.binary(operator, if(integer) from as Type.Primitive else TAG)
			// GCC 5 turns -a / 2 into a / -2, which differs where the negation wraps.
			case operator === Scalar.Special.PLAIN_DIVIDE && from.has(Representation.Kind.SIGNED) && apply.operands.head.negates:
				needs.arithmetic.binary(BinaryOperator.DIVIDE, from as Type.Primitive)
			case integer && (apply.wrapsByItself || WrappingCode.covers(apply)): null
			// They warn of the complement of what looks like a truth value, too.
			case operator === UnaryOperator.COMPLEMENT && apply.operands.head instanceof Scalar.Apply:
				needs.arithmetic.complement(from as Type.Primitive)
			BinaryOperator case integer && !BITWISE.contains(operator) && (!operator.comparison || apply.mayLookConstant):
				needs.arithmetic.binary(operator, from as Type.Primitive)
		}
	}

	private def boolean converts(Scalar term) {
		if(term instanceof Scalar.Apply) term.operator === Scalar.Special.CONVERT || term.operator == "fabs" || term.operands.exists[converts] else false
	}

	/** Whether a C compiler may find it to be a negation that wraps. */
	private def boolean negates(Scalar term) {
		if (term instanceof Scalar.Apply) {
			return switch term.operator {
				case UnaryOperator.NEGATE, case UnaryOperator.COMPLEMENT: true
				case BinaryOperator.SUBTRACT: term.operands.get(1).atoms.containsAll(term.operands.head.atoms.reject(Scalar.Constant).toSet) || term.operands.exists[negates]
				case BinaryOperator.MULTIPLY: term.operands.filter(Scalar.Constant).exists[bits == -1]
				case BinaryOperator.ADD, case Scalar.Special.CONVERT, case Scalar.Special.CHOOSE: term.operands.exists[negates]
				default: false
			}
		}
		false
	}

	/** Whether no C compiler can work it out. */
	private def boolean isUnknown(Scalar term) {
		if (term instanceof Scalar.Apply) {
			return term.type.has(Representation.Kind.REAL) && term.operator !== Scalar.Special.CHOOSE && term.operands.exists[isUnknown]
		}
		!(term instanceof Scalar.Constant)
	}

	/** C compilers warn of a comparison whose outcome they can tell, and they know more of bits than ranges do. */
	private def boolean mayLookConstant(Scalar.Apply comparison) {
		val testsMask = comparison.operator === BinaryOperator.EQUAL || comparison.operator === BinaryOperator.NOT_EQUAL
		val withZero = testsMask && comparison.operands.filter(Scalar.Constant).exists[bits == 0]
		val withLetter = testsMask && comparison.operands.filter(Scalar.Constant).exists[bits >= 0]
		!Widths.covers(comparison.operands.head.type) && !withLetter || comparison.operands.filter(Scalar.Apply).exists [
			operator === Scalar.Special.CONVERT || operator instanceof UnaryOperator ||
				BITWISE.contains(operator) && !(withZero && operator === BinaryOperator.BIT_AND)
		]
	}

	private static def boolean has(Type type, Representation.Kind kind) {
		if(type instanceof Type.Primitive) type.representation.kind === kind else false
	}
}
