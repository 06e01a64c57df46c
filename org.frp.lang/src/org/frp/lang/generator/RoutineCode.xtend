package org.frp.lang.generator

import com.google.common.collect.Lists
import java.util.List
import org.frp.lang.ir.Origin
import org.frp.lang.ir.Type
import org.frp.lang.scalar.Folding
import org.frp.lang.scalar.Lvalue
import org.frp.lang.scalar.Reads
import org.frp.lang.scalar.Routine
import org.frp.lang.scalar.Scalar
import org.frp.lang.scalar.Statement
import org.frp.lang.scalar.Widths

/** One routine as a C function. Its first result is returned, and the others go through pointers. */
package class RoutineCode {
	/** Beyond this the indentation stops growing, so that the text stays in proportion to the program. */
	static val int DEEPEST_INDENT = 24

	val Needs needs
	val CNames names
	val CNames.Locals locals
	val extension ScalarCode terms
	val Routine routine
	val Reads reads
	val StringBuilder text = new StringBuilder
	int depth = 1
	Origin commented = Origin.NONE

	new(Needs needs, Routine routine) {
		this.needs = needs
		this.routine = routine
		reads = new Reads(routine)
		names = needs.names
		locals = names.newLocals
		terms = new ScalarCode(needs, locals)
	}

	def CharSequence definition() {
		val yields = routine.body.yields
		val parameters = routine.parameters.map['''«names.scalarType(type)» «claim»'''.toString].copy
		val pointers = (1 ..< Math.max(1, yields.size)).map[locals.claim(new Object, "result_" + it)].copy
		pointers.forEach[pointer, i|parameters += '''«names.scalarType(yields.get(i + 1).type)» *«pointer»''']
		routine.body.body.forEach[print]
		pointers.forEach[pointer, i|line('''*«pointer» = «yields.get(i + 1).code»;''')]
		val returned = yields.head?.code
		routine.parameters.filter[!read.contains(it)].copy.forEach[line('''(void)«code»;''')]
		val shared = #["memory", "ports"].filter[read.contains(it)].copy
		needs.sharedParameters.put(routine, shared)
		parameters.addAll(0, shared.map[(if(it == "memory") names.memoryType else names.portsType) + " *" + it])
		if (returned !== null) {
			line('''return «returned»;''')
		}
		'''
			«IF routine.body.origin != Origin.NONE»«routine.body.origin.comment»«ENDIF»
			static «IF returned === null»void«ELSE»«names.scalarType(yields.head.type)»«ENDIF» «names.global(routine, routine.name)»(«CText.parameters(parameters)»)
			{
		'''.toString + text + "}\n"
	}

	/** Without this case, Xtend would dispatch on Record. */
	private def dispatch void print(Statement unknown) {
		throw new IllegalArgumentException(unknown.class.name)
	}

	private def dispatch void print(Statement.Assign assign) {
		declareConstant(assign.target, assign.value.code)
	}

	private def dispatch void print(Statement.Load load) {
		declareConstant(load.target, load.place.path)
	}

	private def dispatch void print(Statement.Store store) {
		val narrower = switch place: store.place {
			Lvalue.Cell case names.storedType(place) != names.scalarType(place.type) && !(store.value instanceof Scalar.Constant): names.storedType(place)
		}
		val value = store.value.code
		line('''«store.place.path» = «IF narrower !== null»(«narrower»)«IF store.value instanceof Scalar.Apply»(«value»)«ELSE»«value»«ENDIF»«ELSE»«value»«ENDIF»;''')
	}

	private def dispatch void print(Statement.Declare declare) {
		// GCC cannot tell that a task's result is read only once it is ready.
		val type = declare.buffer.variable.type
		val isNumber = !PortTypes.isStruct(type) && !Folding.isOpaque(type)
		line(declare.buffer.declaration + if(isNumber) " = 0;" else ";")
		if (!isNumber) {
			needs.includes += "<string.h>"
			line('''memset(&«declare.buffer.path», 0, sizeof «declare.buffer.path»);''')
		}
	}

	private def dispatch void print(Statement.Reserve reserve) {
		val array = reserve.array
		line(names.declaration(Widths.storageOf(array.type), array.type, locals.claim(array, array.name)) + ";")
	}

	private def dispatch void print(Statement.Remark remark) {
		remark.origin.printComment
	}

	private def dispatch void print(Statement.Loop loop) {
		loop.carried.findFirst[origin != Origin.NONE]?.origin?.printComment
		loop.carried.forEach[local, i|line('''«names.scalarType(local.type)» «local.claim» = «loop.initial.get(i).code»;''')]
		locals.inBlock[loop.printFor]
	}

	private def void printFor(Statement.Loop loop) {
		val index = loop.index.claim
		line('''for («names.scalarType(loop.index.type)» «index» = 0; «index» < «new Scalar.Constant(loop.index.type, loop.count).code»; «index»++) {''')
		if (loop.carried.size <= 1) {
			loop.body.printArm(loop.carried.map[locals.of(it)].copy)
		} else {
			loop.printRound
		}
		line("}")
	}

	/** The carried locals change all at once, so a value that reads an earlier one is computed first. */
	private def void printRound(Statement.Loop loop) {
		depth++
		loop.body.body.forEach[print]
		val next = loop.body.yields.indexed.map [ pair |
			if (loop.carried.subList(0, pair.key).exists[pair.value.atoms.contains(it)]) {
				val held = new Scalar.Local(pair.value.type, (loop.carried.get(pair.key).name ?: "value") + "_next")
				declareConstant(held, pair.value.code)
				held
			} else {
				pair.value
			}
		].copy
		next.forEach[value, i|assign(locals.of(loop.carried.get(i)), value)]
		depth--
	}

	private def void assign(String target, Scalar value) {
		val text = value.code
		if (text != target) {
			line('''«target» = «text»;''')
		}
	}

	private def dispatch void print(Statement.Call call) {
		val shared = needs.sharedParameters.get(call.callee)
		read += shared
		val arguments = (shared + call.arguments.map[code]).copy
		call.results.head?.origin?.printComment
		for (result : call.results.tail) {
			line('''«names.scalarType(result.type)» «result.claim»;''')
			arguments += "&" + result.code
		}
		val invocation = '''«names.global(call.callee, call.callee.name)»(«CText.list(arguments)»)'''.toString
		if (call.results.empty || reads.of(call.results.head) == 0) {
			line(invocation + ";")
		} else {
			declareConstant(call.results.head, invocation)
		}
	}

	private def dispatch void print(Statement.Invoke invoke) {
		val arguments = invoke.arguments.map[if(it instanceof Scalar) code else (it as Lvalue).path] + invoke.pointers.map["&" + path]
		val invocation = '''«needs.callee(invoke.callee)»(«CText.list(arguments.copy)»);'''
		line(if(invoke.result !== null && reads.of(invoke.result) > 0) invoke.result.declaration + " = " + invocation else (if(invoke.result === null) "" else "(void)") + invocation)
	}

	private def dispatch void print(Statement.Branch branch) {
		branch.results.findFirst[origin != Origin.NONE]?.origin?.printComment
		branch.results.forEach[line('''«names.scalarType(type)» «claim»;''')]
		branch.printInto(branch.results.map[locals.of(it)].copy)
	}

	private def void printInto(Statement.Branch branch, List<String> targets) {
		if (branch.subject.type != Type.BOOL) {
			line('''switch («branch.subject.code») {''')
			for (arm : branch.arms) {
				val labels = if(arm === branch.arms.lastOrNull) #["default:"] else arm.labels.map['''case «code»:'''.toString].copy
				line(labels.join(" ") + " {" + (if(arm.origin == Origin.NONE) "" else " " + arm.origin.comment))
				arm.printArm(targets)
				line("    break;")
				line("}")
			}
			line("}")
			return
		}
		var current = branch
		var currentTargets = targets
		var opening = "if"
		while (current !== null) {
			line('''«opening» («current.subject.code») {''')
			current.arms.head.printArm(currentTargets)
			val otherwise = current.arms.get(1)
			val inner = otherwise.finalBranch
			if (otherwise.body.size == 1 && inner?.subject?.type == Type.BOOL && inner.results.size == currentTargets.size) {
				currentTargets = inner.targetsWithin(otherwise, currentTargets)
				current = inner
			} else {
				if (!otherwise.body.empty || !currentTargets.empty) {
					line("} else {")
					otherwise.printArm(currentTargets)
				}
				current = null
			}
			opening = "} else if"
		}
		line("}")
	}

	private def void printArm(Statement.Arm arm, List<String> targets) {
		locals.inBlock[arm.printBlock(targets)]
	}

	private def void printBlock(Statement.Arm arm, List<String> targets) {
		depth++
		val last = arm.finalBranch
		arm.body.filter[it !== last].forEach[print]
		last?.results?.findFirst[origin != Origin.NONE]?.origin?.printComment
		last?.printInto(last.targetsWithin(arm, targets))
		arm.yields.forEach [ value, i |
			if (last === null || !last.results.contains(value)) {
				assign(targets.get(i), value)
			}
		]
		depth--
	}

	/** A branch at the end of an arm that only hands its results on, and so can set the outer ones itself. */
	private def Statement.Branch finalBranch(Statement.Arm arm) {
		val last = arm.body.lastOrNull
		if (last instanceof Statement.Branch) {
			if(last.results.forall[result|arm.yields.filter[it === result].size == 1 && reads.of(result) == 1]) last
		}
	}

	private def List<String> targetsWithin(Statement.Branch inner, Statement.Arm arm, List<String> targets) {
		inner.results.map[targets.get(arm.yields.indexOf(it))].copy
	}

	private def void declareConstant(Scalar.Local local, String value) {
		local.origin.printComment
		val type = names.scalarType(local.type)
		line('''«IF !type.contains("*") && !type.contains("const")»const «ENDIF»«type» «local.claim» = «value»;''')
	}

	private def String declaration(Lvalue.Buffer buffer) {
		names.portType(buffer.variable.type) + " " + locals.claim(buffer, buffer.variable.name)
	}

	private def String claim(Scalar.Local local) {
		locals.claim(local, local.name ?: if(local.type == Type.BOOL) "test" else "value")
	}

	private def void printComment(Origin origin) {
		if (origin != Origin.NONE && origin != commented) {
			line(origin.comment)
			commented = origin
		}
	}

	private static def String comment(Origin origin) {
		'''/* «CText.comment(origin.file + ":" + origin.line + ": " + origin.text)» */'''
	}

	/** Xtend's map is lazy, and printing a term has effects. */
	private static def <T> List<T> copy(Iterable<T> items) {
		Lists.newArrayList(items)
	}

	private def void line(CharSequence content) {
		text.append("    ".repeat(Math.min(depth, DEEPEST_INDENT))).append(content).append("\n")
	}
}
