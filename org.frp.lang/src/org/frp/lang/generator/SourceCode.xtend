package org.frp.lang.generator

import java.util.List
import org.frp.lang.ir.ForeignFunction
import org.frp.lang.ir.Program
import org.frp.lang.ir.Type
import org.frp.lang.scalar.Folding
import org.frp.lang.scalar.Routine
import org.frp.lang.scalar.ScalarProgram

/** The module's source file. */
package class SourceCode {
	/** Ports of so few numbers are locals, as their addresses then take less code. */
	static val int PORTS_ON_STACK = 16

	val Program program
	val ScalarProgram code
	val HeaderCode header
	val CNames names
	val CInterface api
	val GeneratorOptions options
	val HookCode hooks
	package val Needs needs

	new(Program program, ScalarProgram code, HeaderCode header, CNames names, GeneratorOptions options) {
		this.program = program
		this.code = code
		this.header = header
		this.names = names
		this.options = options
		api = names.api
		needs = new Needs(names)
		hooks = new HookCode(needs, code.powerChanges)
	}

	def String text() {
		val routines = new StringBuilder(hooks.definitions)
		code.routines.filter[isPrinted].forEach[routines.append(new RoutineCode(needs, it).definition).append("\n")]
		around(routines.toString + hooks.dueHooks + entries)
	}

	/** The file around some functions, which have told {@link #needs} what they call. */
	def String around(String functions) {
		val foreign = needs.foreignFunctions.map[wrapper].join
		val structs = header.types.declarations(needs.foreignFunctions.flatMap[parameters.map[type] + #[result]].toList)
		val literals = new ScalarCode(needs, names.newLocals)
		val tables = needs.tables.definitions[literals.code(it)]
		val includes = needs.includes + header.types.includes(names.usedTypes) + options.headers.map[CText.includeOperand(it)] +
			needs.foreignFunctions.flatMap[UserCode.of(cBody).includes]
		val own = '''
			«IF !options.prototypes»«prototypes»«ENDIF»
			«FOR type : needs.tags»«header.types.numbering(type)»«ENDFOR»
			«FOR helper : needs.arithmetic.definitions BEFORE "/* Arithmetic never traps. */\n" AFTER "\n"»«helper»«ENDFOR»
			«FOR helper : needs.math.definitions AFTER "\n"»«helper»«ENDFOR»
		'''.toString + tables + functions
		'''
			#include "«api.headerFile»"
			«IF !program.resources.empty»#include "«api.tasksHeaderFile»"«ENDIF»
			«FOR include : includes.reject[header.includes.contains(it)].toSet»
			#include «include»
			«ENDFOR»
			«IF !includes.exists[it == "<string.h>"]»
			#ifdef «api.stepMacro»
			#include <string.h>
			#endif
			«ENDIF»

			«SizeChecks.of(code.assumed)»«needs.tables.access»«IF !structs.empty»«header.shield.around(structs)»«"\n"»«ENDIF»
		'''.toString + foreign + header.shield.around(own)
	}

	private def CharSequence prototypes() '''
		«IF !options.cpp»
		#ifdef __cplusplus
		extern "C" {
		#endif
		«ENDIF»
		«header.clientPrototypes»
		«IF !options.cpp»
		#ifdef __cplusplus
		}
		#endif
		«ENDIF»

	'''

	/** A primfunc is a function, so that each argument is evaluated once. It sees the client's macros, so its parameters have private names. */
	private def CharSequence wrapper(ForeignFunction function) {
		val body = UserCode.of(function.cBody)
		val mentioned = body.identifiers
		val scope = NameScope.localBeside(mentioned)
		val parameters = function.parameters.map[scope.claimPrivate(name)].immutableCopy
		val text = body.renamed((0 ..< parameters.size).toMap([function.parameters.get(it).name], [parameters.get(it)]))
		val read = new UserCode(#[], text).identifiers
		val isUnit = function.result.toString == "Unit"
		'''
			/* «CText.comment(function.origin.file + ":" + function.origin.line + ": primfunc " + function.name)» */
			static «names.portType(function.result)» «needs.callee(function)»(«CText.parameters(function.parameters.indexed.map[names.portType(value.type) + " " + parameters.get(key)])»)
			{
			    «FOR unread : parameters.reject[read.contains(it)]»
			    (void)«unread»;
			    «ENDFOR»
			    «IF isUnit»(void)«ELSE»return «ENDIF»(«text»«IF body.text.contains("//")»«"\n"»«ENDIF»);
			    «IF isUnit»return 0;«ENDIF»
			}

		'''
	}

	private def CharSequence entries() {
		val shared = code.routines.filter[isPrinted].flatMap[needs.sharedParameters.get(it)].toSet
		val local = names.layout.isLocal
		val hasPowerUp = code.powerUp.isPrinted
		val clears = local && shared.contains("memory") && !names.layout.isSetByStart
		val localPorts = shared.contains("ports") && portsFitTheStack
		'''
			«IF clears»
			#ifdef __cplusplus
			#define FRP_ZERO {}
			#else
			#define FRP_ZERO {0}
			#endif

			«ENDIF»
			«header.activatePrototype»
			{
			    «IF shared.contains("arrays")»static «names.arraysType» frp_arrays;«ENDIF»
			    «IF localPorts»«names.portsType» frp_ports;«ELSEIF shared.contains("ports")»static «names.portsType» frp_ports;«ENDIF»
			    «IF shared.contains("memory")»«IF !local»static «ENDIF»«names.memoryType» frp_memory«IF clears» = FRP_ZERO«ENDIF»;«ENDIF»
			    «FOR port : code.ports.take(if(localPorts) program.inputs.size else 0)»
			    frp_ports.«names.member(port)» = 0;
			    «ENDFOR»
			    «hooks.clearInLoop("frp_memory")»
			    «startTasks»
			    «code.start.call("&frp_")»
			    «code.powerUp.call("&frp_")»
			    for (;;) {
			        «code.iterate.call("&frp_")»
			        «hooks.callDueInLoop("frp_memory")»
			    }
			}

			#ifdef «api.stepMacro»
			«header.initPrototype»
			{
			    memset(frp_state, 0, sizeof *frp_state);
			    «startTasks»
			    «code.start.call("&frp_state->")»
			}

			«header.stepPrototype»
			{
			    «IF hasPowerUp»
			    if (!frp_state->powered) {
			        frp_state->powered = 1;
			        «code.powerUp.call("&frp_state->")»
			    }
			    «ELSEIF needs.sharedParameters.get(code.iterate).empty»
			    (void)frp_state;
			    «ENDIF»
			    «hooks.callDue("frp_state->memory")»
			    «code.iterate.call("&frp_state->")»
			}
			#endif
		'''
	}

	/** Only C knows how large an opaque type is. An input starts as zero, which costs code for a struct. */
	private def boolean portsFitTheStack() {
		val types = code.ports.map[variable.type]
		types.fold(0L)[sum, type|sum + type.scalars] <= PORTS_ON_STACK &&
			!types.take(program.inputs.size).exists[PortTypes.isStruct(it)] &&
			!PortTypes.withParts(types).exists[it instanceof Type.Array || Folding.isOpaque(it)]
	}

	def CharSequence startTasks() '''
		«IF !program.resources.empty»«api.taskCall(TaskCall.START)»(«CText.list(api.clientResources.map[api.parameterName(it)])»);«ENDIF»
	'''

	private def CharSequence call(Routine routine, String prefix) {
		val List<String> shared = needs.sharedParameters.get(routine)
		if(shared === null) "" else '''«names.global(routine, routine.name)»(«shared.map[prefix + it].join(", ")»);'''
	}

	private def boolean isPrinted(Routine routine) {
		routine !== code.start && routine !== code.powerUp || !routine.body.body.empty
	}
}
