package org.frp.lang.generator

import java.util.List
import java.util.Set
import org.frp.lang.ir.Program
import org.frp.lang.ir.Representation
import org.frp.lang.ir.Type
import org.frp.lang.scalar.Area
import org.frp.lang.scalar.Lvalue
import org.frp.lang.scalar.ScalarProgram
import org.frp.lang.scalar.Widths

/** The module's header. Every name at file scope that the language does not fix holds the module's. */
package class HeaderCode {
	public val TypeCode types
	val Program program
	val ScalarProgram code
	val CNames names
	val CInterface api
	val GeneratorOptions options
	public val MacroShield shield
	public val Set<String> includes
	val String declarations

	new(Program program, ScalarProgram code, CNames names, GeneratorOptions options) {
		this.program = program
		this.code = code
		this.names = names
		this.options = options
		api = names.api
		types = new TypeCode(api.types)
		api.declaredTypes.forEach[names.portType(it)]
		shield = new MacroShield(api)
		declarations = shield.around(body.toString)
		val opaque = names.usedTypes.filter(Type.Primitive).exists[representation.kind === Representation.Kind.OPAQUE]
		val List<String> own = if(opaque) options.headers.map[CText.includeOperand(it)] else #[]
		includes = (own + types.includes(names.usedTypes)).toSet
	}

	def String initPrototype() {
		'''void «api.init»(«CText.list(#[api.stateType + " *frp_state"] + api.resourceParameters)»)'''
	}

	def String stepPrototype() {
		'''void «api.step»(«api.stateType» *frp_state)'''
	}

	def String activatePrototype() {
		'''void «api.activate»(«CText.parameters(api.resourceParameters)»)'''
	}

	/** Of the ports' functions and the hooks. */
	def CharSequence clientPrototypes() '''
		«IF api.callsInput»«api.inputPrototype»;«ENDIF»
		«IF api.callsOutput»«api.outputPrototype»;«ENDIF»
		«FOR device : program.devices»
		«FOR hook : Hook.of(device)»
		«api.hookPrototype(hook, device)»;
		«ENDFOR»
		«ENDFOR»
	'''

	/** Call it once the source is printed, whose names the header sets aside too. */
	def String text() {
		val guard = api.claimGlobal("H_INCLUDED")
		'''
			#ifndef «guard»
			#define «guard»

			«FOR include : includes AFTER "\n"»
			#include «include»
			«ENDFOR»
			«IF program.periodMillis.present»
			/* The time that an iteration stands for. */
			#ifndef «api.periodMacro»
			#define «api.periodMacro» «program.periodMillis.asInt»
			#endif

			«ENDIF»
			«IF names.usesBytes»
			/* Small numbers: a byte where that is quicker than an int. */
			#ifndef FRP_BYTES
			#define FRP_BYTES
			#if defined(__AVR__) || defined(FRP_8_BIT)
			typedef unsigned char frp_byte;
			typedef signed char frp_signed_byte;
			#else
			typedef int frp_byte;
			typedef int frp_signed_byte;
			#endif
			#endif

			«ENDIF»
			«IF options.stepwise»
			#ifndef «api.stepMacro»
			#define «api.stepMacro»
			#endif

			«ENDIF»
			«IF !options.cpp»
			#ifdef __cplusplus
			extern "C" {
			#endif

			«ENDIF»
			«declarations»

			«IF !options.cpp»
			#ifdef __cplusplus
			}
			#endif

			«ENDIF»
			#endif

			«shield.appendix»
		'''
	}

	private def CharSequence body() '''
		«types.declarations(api.declaredTypes)»
		«FOR resource : api.resourceTypes AFTER "\n"»
		«api.resourceType(resource)»;
		«ENDFOR»
		/* Runs the program for ever. */
		«activatePrototype»;

		/* The client defines these. */
		«IF options.prototypes»«clientPrototypes»«ELSE»/* The ports' functions and the hooks are left out. */«ENDIF»
		«FOR resource : api.resourceTypes»
		«FOR task : resource.tasks»
		«api.taskPrototype(resource, task)»;
		«ENDFOR»
		«ENDFOR»

		/* What outlives an iteration. Its layout is private. */
		«names.memoryType» {
		    «code.memory.members»
		    «FOR change : code.powerChanges.take(1)»
		    #ifdef «api.stepMacro»
		    «names.portType(Widths.storageOf(change.label.type))» «HookCode.NOTE»;
		    #endif
		    «ENDFOR»
		};

		«IF names.layout.hasArraysApart»
		«names.arraysType» {
		    «FOR cell : code.memory.cells.filter[names.layout.isApart(it)].widestFirst»
		    «names.declaration(cell)»;
		    «ENDFOR»
		};

		«ENDIF»
		«names.portsType» {
		    «FOR port : code.ports»
		    «names.portType(port.variable.type)» «names.member(port)»;
		    «ENDFOR»
		    «IF code.ports.empty»char none;«ENDIF»
		};

		#ifdef «api.stepMacro»
		/* For a client with a loop of its own: call «api.init» once, then «api.step» for each iteration. */
		typedef struct {
		    «names.memoryType» memory;
		    «IF names.layout.hasArraysApart»«names.arraysType» arrays;«ENDIF»
		    «names.portsType» ports;
		    «IF !code.powerUp.body.body.empty»unsigned char powered;«ENDIF»
		} «api.stateType»;

		«initPrototype»;
		«stepPrototype»;
		#endif
	'''

	private def CharSequence struct(Area state) '''
		struct {
		    «state.members»
		} «names.member(state)»;
	'''

	/** So there is little padding. */
	private def List<Lvalue.Cell> widestFirst(Iterable<Lvalue.Cell> cells) {
		cells.sortBy[-names.bits(it)]
	}

	/** In registers, the bytes of a state come first, where they overlap only those of other states. */
	private def CharSequence members(Area area) '''
		«val leading = area.cells.filter[area !== code.memory && names.layout.isInRegister(it) && isByte].toList»
		«val cells = area.cells.reject[names.layout.isApart(it) || leading.contains(it)].widestFirst»
		«FOR cell : leading»
		«names.declaration(cell)»;
		«ENDFOR»
		«FOR cell : cells.reject[names.bits(it) == Byte.SIZE]»
		«names.declaration(cell)»;
		«ENDFOR»
		«FOR overlay : area.overlays»
		«IF overlay.states.size == 1»
		«overlay.states.head.struct»
		«ELSE»
		union {
		    «FOR state : overlay.states»
		    «state.struct»
		    «ENDFOR»
		} «names.member(overlay)»;
		«ENDIF»
		«ENDFOR»
		«FOR cell : cells.filter[names.bits(it) == Byte.SIZE]»
		«names.declaration(cell)»;
		«ENDFOR»
		«IF area.cells.empty && area.overlays.empty»char none;«ENDIF»
	'''
}
