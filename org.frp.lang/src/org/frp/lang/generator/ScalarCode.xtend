package org.frp.lang.generator

import java.util.Set
import org.frp.lang.ir.BinaryOperator
import org.frp.lang.ir.Representation
import org.frp.lang.ir.Type
import org.frp.lang.ir.UnaryOperator
import org.frp.lang.scalar.Lvalue
import org.frp.lang.scalar.Scalar

/** The expressions of one function. */
package class ScalarCode {
	static val Set<BinaryOperator> BITWISE = #{BinaryOperator.BIT_AND, BinaryOperator.BIT_OR, BinaryOperator.BIT_XOR}
	static val Type.Primitive TAG = new Type.Primitive("tag", "int")

	val Needs needs
	val CNames names
	val CNames.Locals locals

	/** The locals, buffers and parameters that have been read. */
	public val Set<Object> read = newHashSet

	new(Needs needs, CNames.Locals locals) {
		this.needs = needs
		this.locals = locals
		names = needs.names
	}

	def dispatch String code(Scalar.Local local) {
		read += local
		locals.of(local)
	}

	def dispatch String code(Scalar.Content content) {
		content.place.path
	}

	def dispatch String code(Scalar.Constant constant) {
		switch type: constant.type {
			Type.Data: needs.tag(type, constant.bits as int)
			Type.Primitive: constant.number(type)
			default: Long.toString(constant.bits)
		}
	}

	def dispatch String code(Scalar.Apply apply) {
		val function = apply.function
		if (function !== null) {
			return '''«function»(«apply.operands.map[code].join(", ")»)'''
		}
		val parts = apply.operands.map[operand(apply)].immutableCopy
		switch operator: apply.meaning {
			BinaryOperator: parts.join(" " + operator.symbol + " ")
			UnaryOperator: operator.symbol + parts.head
			case Scalar.Special.AND: parts.join(" && ")
			case Scalar.Special.OR: parts.join(" || ")
			case Scalar.Special.CHOOSE: '''«parts.get(0)» ? «parts.get(1)» : «parts.get(2)»'''
			default: '''(«names.scalarType(apply.type)»)«parts.head»'''
		}
	}

	def dispatch String path(Lvalue.Cell cell) {
		read += "memory"
		names.path(cell)
	}

	def dispatch String path(Lvalue.Buffer buffer) {
		read += if(buffer.isPort) "ports" else buffer
		if(buffer.isPort) "ports->" + names.member(buffer) else locals.of(buffer)
	}

	def dispatch String path(Lvalue.Field field) {
		field.whole.path + "." + PortTypes.member(field.type, field.constructor, field.field)
	}

	def dispatch String path(Lvalue.Tag tag) {
		tag.whole.path + "." + PortTypes.TAG
	}

	/** The function that does an operation, or null if C's own operator does. */
	private def String function(Scalar.Apply apply) {
		val from = apply.operands.head.type
		val real = from.has(Representation.Kind.REAL)
		val integer = from.has(Representation.Kind.SIGNED) || from.has(Representation.Kind.UNSIGNED)
		switch operator: apply.operator {
			String: needs.math(operator, from as Type.Primitive)
			case real && operator === BinaryOperator.REMAINDER: needs.math("fmod", from as Type.Primitive)
			case real && operator === Scalar.Special.CONVERT && !apply.type.has(Representation.Kind.REAL):
				needs.arithmetic.truncation(from as Type.Primitive, apply.type as Type.Primitive)
			// GCC 12 takes 0.0 - (float)n for a negation, which gives -0.0.
			case real && operator === BinaryOperator.SUBTRACT && apply.operands.get(1).converts:
				needs.arithmetic.binary(BinaryOperator.SUBTRACT, from as Type.Primitive)
			case Scalar.Special.NATURAL_DIVIDE, case Scalar.Special.NATURAL_REMAINDER:
				needs.arithmetic.natural(apply.meaning as BinaryOperator, from as Type.Primitive)
			// C compilers warn of a comparison of two sides that they can tell are the same.
			BinaryOperator case operator.comparison && !real && !from.has(Representation.Kind.OPAQUE) && apply.operands.head.atoms == apply.operands.get(1).atoms:
				needs.arithmetic.binary(operator, if(integer) from as Type.Primitive else TAG)
			UnaryOperator case integer: needs.arithmetic.unary(operator, from as Type.Primitive)
			BinaryOperator case integer && !BITWISE.contains(operator) && (!operator.comparison || apply.mayLookConstant):
				needs.arithmetic.binary(operator, from as Type.Primitive)
		}
	}

	private def Set<Scalar> atoms(Scalar term) {
		if(term instanceof Scalar.Apply) term.operands.flatMap[atoms].toSet else #{term}
	}

	private def boolean converts(Scalar term) {
		if(term instanceof Scalar.Apply) term.operator === Scalar.Special.CONVERT || term.operator == "fabs" || term.operands.exists[converts] else false
	}

	/** C compilers warn of a comparison whose outcome they can tell from the operands' ranges. */
	private def boolean mayLookConstant(Scalar.Apply comparison) {
		val representation = (comparison.operands.head.type as Type.Primitive).representation
		representation.kind === Representation.Kind.UNSIGNED || representation.bits < Integer.SIZE ||
			comparison.operands.filter(Scalar.Apply).exists[operator === Scalar.Special.CONVERT || BITWISE.contains(operator)]
	}

	private def String operand(Scalar term, Scalar.Apply outer) {
		val text = term.code
		val bare = switch term {
			Scalar.Apply: term.function !== null || term.bindsTighterThan(outer)
			default: !text.startsWith("-") || !(outer.operator instanceof UnaryOperator)
		}
		if(bare) text else "(" + text + ")"
	}

	/** Only the groupings that every reader knows go without parentheses. */
	private def boolean bindsTighterThan(Scalar.Apply inner, Scalar.Apply outer) {
		val logical = outer.operator === Scalar.Special.AND || outer.operator === Scalar.Special.OR
		if (logical || outer.operator === Scalar.Special.CHOOSE) {
			return inner.level > 1 || logical && inner.operator === outer.operator
		}
		inner.operator !== UnaryOperator.NOT && outer.level > 1 && !BITWISE.contains(outer.operator) && inner.level > outer.level
	}

	private def int level(Scalar.Apply apply) {
		switch operator: apply.meaning {
			case UnaryOperator.NOT, case UnaryOperator.NEGATE, case Scalar.Special.CONVERT: 5
			case BinaryOperator.MULTIPLY, case BinaryOperator.DIVIDE, case BinaryOperator.REMAINDER: 4
			case BinaryOperator.ADD, case BinaryOperator.SUBTRACT: 3
			BinaryOperator case operator.comparison: 2
			default: 1
		}
	}

	private def String number(Scalar.Constant constant, Type.Primitive type) {
		val representation = type.representation
		val value = constant.bits
		val width = if(representation.bits <= Integer.SIZE) "" else if(type.cType.matches("[a-z ]*") && !type.cType.matches(".*long.*long.*")) "L" else "LL"
		switch representation.kind {
			case OPAQUE: needs.arithmetic.blank(type)
			case REAL: if(representation.bits == Float.SIZE) Float.toString(constant.real as float) + "f" else Double.toString(constant.real)
			case UNSIGNED: Long.toUnsignedString(value) + (if(representation.bits < Integer.SIZE) "" else "U" + width)
			case value == Long.MIN_VALUE, case value == Integer.MIN_VALUE: '''(«value + 1»«width» - 1)'''
			default: value + width
		}
	}

	private static def boolean has(Type type, Representation.Kind kind) {
		if(type instanceof Type.Primitive) type.representation.kind === kind else false
	}
}
