package org.frp.lang.generator

import com.google.common.collect.Lists
import java.util.List
import org.frp.lang.generator.Merging.Target
import org.frp.lang.ir.Origin
import org.frp.lang.scalar.Folding
import org.frp.lang.scalar.Lvalue
import org.frp.lang.scalar.PowerChange
import org.frp.lang.scalar.Reads
import org.frp.lang.scalar.Routine
import org.frp.lang.scalar.Scalar
import org.frp.lang.scalar.Statement
import org.frp.lang.scalar.Widths

import static extension org.frp.lang.generator.OperatorFunctions.atoms

/** One routine as a C function. Its first result is returned, and the others go through pointers. */
package class RoutineCode {
	val Needs needs
	val CNames names
	val CNames.Locals locals
	val extension ScalarCode terms
	val Routine routine
	val Reads reads
	val Merging merging
	val MadeUpNames madeUp
	val CallResults calls
	CBlock block = new CBlock
	Origin commented = Origin.NONE

	new(Needs needs, Routine routine) {
		this.needs = needs
		this.routine = routine
		reads = new Reads(routine)
		names = needs.names
		locals = names.newLocals
		terms = new ScalarCode(needs, locals)
		merging = new Merging(routine, reads, names)
		calls = new CallResults(routine, reads)
		madeUp = new MadeUpNames(routine)[locals.of(it)]
	}

	def CharSequence definition() {
		val yields = routine.body.yields
		val parameters = routine.parameters.map[it.declaration(null)].copy
		val pointers = (1 ..< Math.max(1, yields.size)).map[locals.claim(new Object, "result_" + it)].copy
		pointers.forEach[pointer, i|parameters += '''«names.scalarType(yields.get(i + 1).type)» *«pointer»''']
		routine.body.printStatements
		pointers.forEach[pointer, i|line('''*«pointer» = «yields.get(i + 1).code»;''')]
		val returned = yields.head?.code
		routine.parameters.filter[!read.contains(it)].copy.forEach[line('''(void)«code»;''')]
		val shared = CNames.SHARED.filter[read.contains(it)].copy
		needs.sharedParameters.put(routine, shared)
		parameters.addAll(0, shared.map[names.sharedType(it) + " *" + it])
		if (returned !== null) {
			line('''return «returned»;''')
		}
		'''
			«IF routine.body.origin != Origin.NONE»«CText.comment(routine.body.origin)»«ENDIF»
			static «IF returned === null»void«ELSE»«names.scalarType(yields.head.type)»«ENDIF» «names.global(routine, routine.name)»(«CText.parameters(parameters)»)
			{
		'''.toString + block.text + "}\n"
	}

	private def void printStatements(Statement.Arm arm) {
		val body = arm.body
		for (var i = 0; i < body.size; i++) {
			val statement = body.get(i)
			val store = if(i + 1 < body.size) statement.storedAtOnce(body.get(i + 1))
			if (store === null) {
				statement.print
			} else {
				statement.results.head.origin.printComment
				store.print
				i++
			}
		}
	}

	/** The two as one store, if the first only names what the second stores; else null. */
	private def Statement.Store storedAtOnce(Statement first, Statement second) {
		if (first instanceof Statement.Assign) {
			if (second instanceof Statement.Store) {
				if (second.value === first.target && reads.of(first.target) == 1 && !calls.isHoisted(first)) {
					return new Statement.Store(second.place, first.value)
				}
			}
		}
		null
	}

	/** Without this case, Xtend would dispatch on Record. */
	private def dispatch void print(Statement unknown) {
		throw new IllegalArgumentException(unknown.class.name)
	}

	private def dispatch void print(Statement.Assign assign) {
		if (calls.isHoisted(assign)) {
			merging.targetOf(assign.target)
		} else {
			assign.target.define(assign.value)
		}
	}

	private def dispatch void print(Statement.Load load) {
		load.target.define(new Scalar.Content(load.place, load.target.type))
	}

	private def dispatch void print(Statement.Store store) {
		line(assignment(store.place.path, store.value))
	}

	private def dispatch void print(Statement.Declare declare) {
		// GCC cannot tell that a task's result is read only once it is ready.
		val type = declare.buffer.variable.type
		val isNumber = !PortTypes.isStruct(type) && !Folding.isOpaque(type)
		block.declare(declare.buffer.declaration + if(isNumber) " = 0;" else ";")
		if (!isNumber && !calls.isSetWhole(declare.buffer)) {
			needs.includes += "<string.h>"
			line('''memset(&«declare.buffer.path», 0, sizeof «declare.buffer.path»);''')
		}
	}

	private def dispatch void print(Statement.Reserve reserve) {
		val array = reserve.array
		block.declare(names.declaration(Widths.storageOf(array.type), array.type, locals.claim(array, array.name)) + ";")
	}

	private def dispatch void print(Statement.Entry entry) {
		line('''FRP_PATH(«entry.state.code»);''')
	}

	private def dispatch void print(Statement.Jump jump) {
		line('''FRP_NEXT(«jump.state.code»);''')
	}

	private def dispatch void print(Statement.Remark remark) {
		remark.origin.printComment
	}

	private def dispatch void print(Statement.Loop loop) {
		loop.carried.findFirst[origin != Origin.NONE]?.origin?.printComment
		val targets = loop.carried.indexed.map[new Target(value.variable(loop.initial.get(key)).owner, value, true)].copy
		locals.inBlock [
			val declared = loop.index.declaration(null)
			val index = locals.of(loop.index)
			val body = if(targets.size <= 1) loop.body.printed(targets) else nested[loop.printRound]
			block.addHeaded('''for («declared» = 0; «index» < «new Scalar.Constant(loop.index.type, loop.count).code»; «index»++)''', body)
		]
	}

	/** The carried locals change all at once, so a value that reads an earlier one is computed first. */
	private def void printRound(Statement.Loop loop) {
		loop.body.printStatements
		val next = loop.body.yields.indexed.map [ pair |
			if (loop.carried.subList(0, pair.key).exists[pair.value.atoms.contains(it)]) {
				val held = new Scalar.Local(pair.value.type, "next_" + locals.of(loop.carried.get(pair.key)))
				held.define(pair.value)
				held
			} else {
				pair.value
			}
		].copy
		next.forEach[value, i|new Target(loop.carried.get(i), null, true).assign(value)]
	}

	private def dispatch void print(Statement.Call call) {
		val shared = needs.sharedParameters.get(call.callee)
		read += shared
		val arguments = (shared + call.arguments.map[code]).copy
		call.results.head?.origin?.printComment
		for (result : call.results.tail) {
			block.declare('''«names.scalarType(result.type)» «result.claim(null)»;''')
			arguments += "&" + result.code
		}
		val invocation = '''«names.global(call.callee, call.callee.name)»(«CText.list(arguments)»)'''.toString
		if (call.results.empty || reads.of(call.results.head) == 0) {
			line(invocation + ";")
		} else {
			call.results.head.declareConstant(null, invocation)
		}
	}

	private def dispatch void print(Statement.Invoke invoke) {
		if (invoke.callee instanceof PowerChange) {
			read += "memory"
			line(HookCode.statement(invoke.callee as PowerChange, needs))
			return
		}
		val arguments = invoke.arguments.map[if(it instanceof Scalar) code else (it as Lvalue).path] + invoke.pointers.map["&" + path]
		val invocation = '''«needs.callee(invoke.callee)»(«CText.list(arguments.copy)»)'''
		val copy = calls.hoistCopy(invoke.result)
		if (copy !== null) {
			copy.target.declareConstant(copy.value, invocation + if(copy.value instanceof Scalar.Apply) " != 0" else "")
		} else if (invoke.result !== null && reads.of(invoke.result) > 0) {
			block.declare(invoke.result.declaration + " = " + invocation + ";")
		} else {
			line((if(invoke.result === null) "" else "(void)") + invocation + ";")
		}
	}

	private def dispatch void print(Statement.Branch branch) {
		branch.results.findFirst[origin != Origin.NONE]?.origin?.printComment
		val targets = branch.results.indexed.map [ result |
			val merged = merging.targetOf(result.value)
			val isSettled = merged !== null && (merged.holds !== null || merged.isRead)
			result.value.variable(merged, if(!isSettled) merging.start(branch, result.key)[isAtHand])
		].copy
		val bodies = branch.arms.map[printed(targets)].copy
		new BranchCode(terms, branch, bodies).addTo(block)
	}

	private def boolean isAtHand(Scalar value) {
		value instanceof Scalar.Constant || value instanceof Scalar.Local && locals.of(value) !== null
	}

	private def CBlock printed(Statement.Arm arm, List<Target> targets) {
		nested [
			merging.plan(arm, targets)
			arm.printStatements
			targets.forEach[target, i|target.assign(arm.yields.get(i))]
		]
	}

	private def CBlock nested(Runnable printing) {
		val outer = block
		val inner = block = new CBlock
		locals.inBlock(printing)
		block = outer
		inner
	}

	private def Target variable(Scalar.Local local, Scalar start) {
		local.variable(merging.targetOf(local), start)
	}

	/** Where a local lives that gets its value later: in the target, or else in a new variable. The start may be null. */
	private def Target variable(Scalar.Local local, Target target, Scalar start) {
		if (target === null) {
			val initialiser = if(start === null) "" else " = " + start.code
			block.declare(local.declaration(null) + initialiser + ";")
			return new Target(local, start, false)
		}
		if (start !== null) {
			target.assign(start)
		}
		locals.share(local, target.owner)
		new Target(target.owner, start ?: target.holds, target.isRead)
	}

	private def void assign(Target target, Scalar value) {
		val name = locals.of(target.owner)
		if (value != target.holds && !(value instanceof Scalar.Local && locals.of(value) == name)) {
			line(assignment(name, value))
		}
	}

	private def void define(Scalar.Local local, Scalar value) {
		val target = merging.targetOf(local)
		if (target === null) {
			local.declareConstant(value, value.code)
		} else {
			local.origin.printComment
			local.variable(target, value)
		}
	}

	private def void declareConstant(Scalar.Local local, Scalar value, String text) {
		madeUp.originOf(local).printComment
		val type = names.localType(local)
		block.declare('''«IF !type.contains("*") && !type.contains("const")»const «ENDIF»«local.declaration(value)» = «text»;''')
	}

	/** The value, if it is not null, may lend the local a name. */
	private def String declaration(Scalar.Local local, Scalar value) {
		names.localType(local) + " " + local.claim(value)
	}

	private def String declaration(Lvalue.Buffer buffer) {
		names.portType(buffer.variable.type) + " " + locals.claim(buffer, buffer.variable.name)
	}

	private def String claim(Scalar.Local local, Scalar value) {
		val wishes = madeUp.of(local, value)
		locals.claim(local, wishes.findFirst[!locals.isTaken(it)] ?: wishes.head)
	}

	private def void printComment(Origin origin) {
		if (origin != Origin.NONE && origin != commented) {
			line(CText.comment(origin))
			commented = origin
		}
	}

	/** Xtend's map is lazy, and printing a term has effects. */
	private static def <T> List<T> copy(Iterable<T> items) {
		Lists.newArrayList(items)
	}

	private def void line(CharSequence content) {
		block.add(content)
	}
}
