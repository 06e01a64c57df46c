package org.frp.lang.generator

import java.util.Locale
import java.util.Set
import org.frp.lang.ir.BinaryOperator
import org.frp.lang.ir.Type
import org.frp.lang.ir.UnaryOperator
import org.frp.lang.scalar.Comparisons
import org.frp.lang.scalar.Lvalue
import org.frp.lang.scalar.Scalar
import org.frp.lang.scalar.Table
import org.frp.lang.scalar.Widths

import static extension org.frp.lang.generator.OperatorFunctions.*

/** The expressions of one function. */
package class ScalarCode {
	val Needs needs
	val extension OperatorFunctions functions
	val CNames names
	val CNames.Locals locals

	/** The locals, buffers and parameters that have been read. */
	public val Set<Object> read = newHashSet

	new(Needs needs, CNames.Locals locals) {
		this.needs = needs
		this.locals = locals
		names = needs.names
		functions = new OperatorFunctions(needs)
	}

	def dispatch String code(Scalar.Local local) {
		read += local
		locals.of(local)
	}

	def dispatch String code(Scalar.Content content) {
		val root = content.place.root
		if (root instanceof Table) {
			val entry = '''FRP_READ(«names.portType(root.stored)», «content.place.path»)'''
			val type = names.scalarType(content.type)
			return if(type == "int" && root.stored.representation.bits == Byte.SIZE && !(content.type instanceof Type.Data) || root.stored == content.type) entry else '''(«type»)«entry»'''
		}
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
		if (apply.readsBetterTurned) {
			val operands = apply.operands
			return new Scalar.Apply(apply.operator, #[Comparisons.negation(operands.head), operands.get(2), operands.get(1)], apply.type).code
		}
		if (apply.wraps) {
			return '''(«names.scalarType(apply.type)»)(«apply.wrapping.of(apply)»)'''
		}
		val function = apply.function
		if (function !== null) {
			return '''«function»(«apply.operands.map[code].join(", ")»)'''
		}
		val parts = newArrayList(apply.operands.indexed.map[value.operand(apply, key)].toList as String[])
		if (apply.wouldComputeAsInt) {
			parts.set(0, "(" + names.scalarType(apply.type) + ")" + parts.head)
		}
		switch operator: apply.meaning {
			BinaryOperator: parts.join(" " + operator.symbol + " ")
			case UnaryOperator.COMPLEMENT: (if(apply.type.isPromoted) '''(«names.scalarType(apply.type)»)~''' else "~") + parts.head
			UnaryOperator: operator.symbol + parts.head
			case Scalar.Special.AND: parts.join(" && ")
			case Scalar.Special.OR: parts.join(" || ")
			case Scalar.Special.CHOOSE: '''«parts.get(0)» ? «parts.get(1)» : «parts.get(2)»'''
			case apply.convertsByItself: parts.head
			default: '''(«names.scalarType(apply.type)»)«parts.head»'''
		}
	}

	/** The statement that gives a variable or a place a value, with the likes of {@code +=} where they do. */
	def String assignment(String target, Scalar value) {
		val update = switch value {
			Scalar.Apply case value.wraps: value.wrapping.update(target, value)
			Scalar.Apply case value.function === null && !value.wouldComputeAsInt && value.operands.head.code == target:
				switch operator: value.meaning {
					BinaryOperator case !operator.comparison: update(target, operator, value.operands.get(1).literal(value))
				}
		}
		(update ?: target + " = " + value.code) + ";"
	}

	static def String update(String target, BinaryOperator operator, String operand) {
		val counts = WrappingCode.levelOf(operator) == WrappingCode.SUM && (operand == "1" || operand == "1U")
		if(counts) target + operator.symbol.repeat(2) else '''«target» «operator.symbol»= «operand»'''
	}

	/** A choice on a negation, unless it starts a chain of choices. */
	private def boolean readsBetterTurned(Scalar.Apply apply) {
		apply.operator === Scalar.Special.CHOOSE && apply.operands.head.isA(UnaryOperator.NOT) && !apply.operands.get(2).isA(Scalar.Special.CHOOSE)
	}

	private static def boolean isA(Scalar term, Object operator) {
		if(term instanceof Scalar.Apply) term.operator === operator else false
	}

	/** C makes an int of a variable that is a byte. */
	private def boolean convertsByItself(Scalar.Apply conversion) {
		val operand = conversion.operands.head
		val to = names.scalarType(conversion.type)
		val isByte = Widths.isInteger(operand.type) && (operand.type as Type.Primitive).representation.bits == Byte.SIZE
		val isInt = to == "int" && (isByte || names.scalarType(operand.type) == "int")
		isInt && operand instanceof Scalar.Content || operand instanceof Scalar.Local && (isInt || to == names.scalarType(operand.type))
	}

	private def boolean wraps(Scalar.Apply apply) {
		WrappingCode.covers(apply) && !apply.wrapsByItself
	}

	private def WrappingCode wrapping(Scalar.Apply apply) {
		new WrappingCode(apply.type as Type.Primitive, [code], [level])
	}

	private def boolean isPromoted(Type type) {
		if(type instanceof Type.Primitive) type.representation.bits < Integer.SIZE && type.cType != "int" else false
	}

	def dispatch String path(Lvalue.Cell cell) {
		read += if(names.layout.isApart(cell)) "arrays" else "memory"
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

	def dispatch String path(Lvalue.Items items) {
		items.whole.path + "." + PortTypes.ITEMS
	}

	def dispatch String path(Lvalue.Element element) {
		element.whole.path + "[" + element.index.code + "]"
	}

	def dispatch String path(Lvalue.Scratch array) {
		locals.of(array)
	}

	def dispatch String path(Table table) {
		needs.tables.name(table)
	}

	/** A literal is an int, which on some chips is narrower than the operation that it stands in. */
	private def boolean wouldComputeAsInt(Scalar.Apply apply) {
		val type = apply.type
		if (type instanceof Type.Primitive) {
			val bits = type.representation.bits
			val isWider = bits == Integer.SIZE && names.scalarType(type) != "int" && !type.cType.contains("long") || bits == Short.SIZE && Widths.isUnsigned(type)
			return isWider && type.representation.integer && !(apply.meaning instanceof Scalar.Special) && !BITWISE.contains(apply.meaning) && apply.typedOperands.forall[isOfLiterals]
		}
		false
	}

	private def boolean isOfLiterals(Scalar term) {
		term instanceof Scalar.Constant || switch term {
			Scalar.Apply: (term.operator === Scalar.Special.CHOOSE || BITWISE.contains(term.operator)) && term.typedOperands.forall[isOfLiterals]
			default: false
		}
	}

	/** Those that decide the type of the result in C. */
	private def Iterable<Scalar> typedOperands(Scalar.Apply apply) {
		switch apply.meaning {
			case Scalar.Special.CHOOSE: apply.operands.tail
			case BinaryOperator.SHIFT_LEFT, case BinaryOperator.SHIFT_RIGHT: apply.operands.take(1)
			default: apply.operands
		}
	}

	private def String operand(Scalar term, Scalar.Apply outer, int position) {
		val text = term.literal(outer)
		// C++ warns of a choice between a constructor's name and a byte.
		if (outer.operator === Scalar.Special.CHOOSE && term.isNarrowTag && outer.operands.tail.exists[it !== term && !isNarrowTag]) {
			return if(term instanceof Scalar.Apply) "(int)(" + text + ")" else "(int)" + text
		}
		val bare = switch term {
			Scalar.Apply: term.function !== null || term.bindsTighterThan(outer, position)
			default: true
		}
		if(bare && !(text.startsWith("-") && outer.operator instanceof UnaryOperator)) text else "(" + text + ")"
	}

	private def boolean isNarrowTag(Scalar term) {
		term.type instanceof Type.Data && switch term {
			Scalar.Content: !(term.place.root instanceof Lvalue.Buffer || term.place.root instanceof Table)
			Scalar.Local: names.localType(term) != "int"
			Scalar.Apply: term.operator === Scalar.Special.CHOOSE && term.operands.tail.forall[isNarrowTag]
			default: false
		}
	}

	private def String literal(Scalar term, Scalar.Apply outer) {
		if(term instanceof Scalar.Constant && BITWISE.contains(outer.operator)) (term as Scalar.Constant).mask else term.code
	}

	private def String mask(Scalar.Constant constant) {
		val decimal = constant.code
		if(!Widths.isUnsigned(constant.type) || decimal.matches("\\d\\D*")) decimal else "0x" + Long.toHexString(constant.bits).toUpperCase(Locale.ROOT) + decimal.replaceAll("\\d", "")
	}

	/** Only the groupings that every reader knows go without parentheses. */
	private def boolean bindsTighterThan(Scalar.Apply inner, Scalar.Apply outer, int position) {
		val logical = outer.operator === Scalar.Special.AND || outer.operator === Scalar.Special.OR
		if (logical || outer.operator === Scalar.Special.CHOOSE) {
			val continues = inner.operator === outer.operator && (logical || position == 2)
			return inner.level > WrappingCode.LOOSE || continues
		}
		val chains = position == 0 && inner.level == outer.level && (outer.level == WrappingCode.SUM || outer.level == WrappingCode.PRODUCT)
		inner.operator !== UnaryOperator.NOT && (inner.level == WrappingCode.PREFIX || chains || outer.level > WrappingCode.LOOSE && inner.level > outer.level)
	}

	private def int level(Scalar term) {
		if (term instanceof Scalar.Apply) {
			if (!term.wraps && term.function === null) {
				return switch operator: term.meaning {
					BinaryOperator: WrappingCode.levelOf(operator)
					UnaryOperator, case Scalar.Special.CONVERT: WrappingCode.PREFIX
					default: WrappingCode.LOOSE
				}
			}
		}
		WrappingCode.PREFIX
	}

	private def String number(Scalar.Constant constant, Type.Primitive type) {
		val representation = type.representation
		val value = constant.bits
		val width = if(WrappingCode.unsignedTwin(type) == "unsigned long long") "LL" else if(type.cType.contains("long")) "L" else ""
		switch representation.kind {
			case type.name == "Char" && type.cType == "char" && CText.isPrintable(value): CText.character(value)
			case OPAQUE: needs.arithmetic.blank(type)
			case REAL: if(representation.bits == Float.SIZE) Float.toString(constant.real as float) + "f" else Double.toString(constant.real)
			case UNSIGNED: Long.toUnsignedString(value) + (if(representation.bits < Integer.SIZE) "" else "U" + width)
			case value == Long.MIN_VALUE, case value == Integer.MIN_VALUE: '''(«value + 1»«width» - 1)'''
			default: value + width
		}
	}
}
