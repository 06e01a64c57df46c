package org.frp.lang.tasks

import java.util.List
import org.frp.lang.generator.CInterface
import org.frp.lang.generator.MacroShield
import org.frp.lang.generator.NameScope
import org.frp.lang.generator.TaskCall
import org.frp.lang.ir.Program
import org.frp.lang.ir.ResourceType
import org.frp.lang.ir.Type

/** A module's task tables: the static data of each tasknode, and the calls that the module makes. */
package class TableCode {
	val Program program
	val CInterface api
	val TaskNames names

	new(Program program, CInterface api, TaskNames names) {
		this.program = program
		this.api = api
		this.names = names
	}

	def String header() {
		val String guard = "FRP_TABLES_" + NameScope.local.claim(program.name)
		'''
			/* The tasknodes of «program.name», for «program.name» itself to call. */
			#ifndef «guard»
			#define «guard»

			#include "«api.headerFile»"

			«MacroShield.around(prototypes, api)»

			#endif
		'''
	}

	private def String prototypes() '''
		«startPrototype»;
		void «api.taskCall(TaskCall.SLICE)»(void);
		«FOR code : names.slots»

			«pollPrototype(code)»;
			«issuePrototype(code)»;
			void «api.taskCall(TaskCall.ABANDON, code.slot)»(void);
		«ENDFOR»
	'''

	def String source(int sliceMicros) '''
		#include "«api.tasksHeaderFile»"
		#include "frp_scheduler.h"

		/* Sizes come from the compiler's command line, or from these headers. */
		#ifdef __has_include
		«FOR resource : names.resources»
			#if __has_include("«CInterface.resourceHeader(resource)»")
			#include "«CInterface.resourceHeader(resource)»"
			#endif
		«ENDFOR»
		#elif !defined(FRP_NO_TASK_HEADERS)
		«FOR resource : api.resourceTypes»
			#include "«CInterface.resourceHeader(resource)»"
		«ENDFOR»
		#endif

		#ifndef FRP_SLICE_US
		#define FRP_SLICE_US «sliceMicros»UL
		#endif

		«MacroShield.around(tables, api)»
	'''

	private def String tables() '''
		static FrpQueue frp_run_list;
		«FOR instance : names.instances.entrySet»
			static FrpInstance «instance.value»;
			«IF !instance.key.type.implementation.present»
				static «api.resourceType(instance.key.type)» *«instance.value»_data;
			«ENDIF»
		«ENDFOR»
		«FOR code : names.slots»

			«slot(code)»
		«ENDFOR»
		«FOR resource : names.foreignResources»

			«implementation(resource)»
		«ENDFOR»

		«start»

		void «api.taskCall(TaskCall.SLICE)»(void) {
		    frp_run_slice(&frp_run_list);
		}
	'''

	private def String implementation(ResourceType resource) {
		TaskLanguages.require(resource.implementation.get).implement(resource, names.symbol(resource),
			names.slotsOf(resource))
	}

	private def String slot(SlotCode code) {
		val List<Type.Field> parameters = code.slot.task.parameters
		val List<Type.Field> results = code.slot.task.results
		val List<String> locals = locals(code)
		'''
			/* ---- «code.slot.name» ---- */

			static «IF code.isInC»FrpStackTask«ELSE»FrpTask«ENDIF» «code.symbol»;
			«FOR i : 0 ..< parameters.size»
				static «api.types.declare(parameters.get(i).type, code.arguments.get(i))»;
			«ENDFOR»
			«FOR i : 0 ..< results.size»
				static «api.types.declare(results.get(i).type, code.results.get(i))»;
			«ENDFOR»
			«IF code.isInC»

				«stack(code)»
			«ENDIF»

			«pollPrototype(code)» {
			    FrpStatus frp_status = frp_task_poll(«task(code)»);
			    «IF !results.empty»
			    	if (frp_status == FRP_READY) {
			    	    «FOR i : 0 ..< results.size»
			    	    	*«locals.get(parameters.size + i)» = «code.results.get(i)»«IF results.get(i).type instanceof Type.Bool» != 0«ENDIF»;
			    	    «ENDFOR»
			    	}
			    «ENDIF»
			    return (int)frp_status;
			}

			«issuePrototype(code)» {
			    «FOR i : 0 ..< parameters.size»
			    	«code.arguments.get(i)» = «locals.get(i)»;
			    «ENDFOR»
			    frp_task_issue(&frp_run_list, «task(code)»);
			}

			void «api.taskCall(TaskCall.ABANDON, code.slot)»(void) {
			    frp_task_abandon(«task(code)»);
			}
		'''
	}

	private def String stack(SlotCode code) {
		val String function = api.taskName(code.slot.instance.type, code.slot.task)
		val String size = TemplateCode.stackSizeMacro(code.slot.task)
		val Iterable<String> arguments = #[code.instance + "_data"] + code.arguments + code.results.map["&" + it]
		'''
			#ifndef «size»
			#define «size» FRP_DEFAULT_STACKSIZE
			#endif
			static unsigned char «code.symbol»_memory[(«size») + FRP_STACK_GUARD + FRP_PORT_RESERVE];
			static FrpStack «code.symbol»_stack;

			static void «code.symbol»_call(void) {
			    «function»(«arguments.join(", ")»);
			}
		'''
	}

	private def String start() '''
		«startPrototype» {
		    frp_run_list.first = NULL;
		    «FOR instance : api.clientResources»
		    	«IF names.instances.containsKey(instance)»
		    		«names.instances.get(instance)»_data = «api.parameterName(instance)»;
		    	«ELSE»
		    		(void)«api.parameterName(instance)»;
		    	«ENDIF»
		    «ENDFOR»
		    «FOR resource : names.foreignResources»
		    	«names.symbol(resource)»_start();
		    «ENDFOR»
		    «FOR code : names.slots»
		    	«val String common = '''&«code.symbol», "«code.slot.name»", &«code.instance», «IF code.slot.task.writes»1«ELSE»0«ENDIF»'''»
		    	«IF code.isInC»
		    		«code.symbol»_stack.memory = «code.symbol»_memory;
		    		«code.symbol»_stack.size = sizeof «code.symbol»_memory;
		    		frp_stack_task_init(«common»,
		    		        «code.symbol»_call, &«code.symbol»_stack, FRP_SLICE_US);
		    	«ELSE»
		    		frp_task_init(«common», «code.symbol»_slice);
		    	«ENDIF»
		    «ENDFOR»
		}
	'''

	private def String startPrototype() {
		'''void «api.taskCall(TaskCall.START)»(«list(api.resourceParameters)»)'''
	}

	private def String pollPrototype(SlotCode code) {
		val List<String> pointers = locals(code).drop(code.arguments.size).map["*" + it].toList
		'''int «api.taskCall(TaskCall.POLL, code.slot)»(«declare(code.slot.task.results, pointers)»)'''
	}

	private def String issuePrototype(SlotCode code) {
		'''void «api.taskCall(TaskCall.ISSUE, code.slot)»(«declare(code.slot.task.parameters, locals(code))»)'''
	}

	/** The names of a task's parameters, then of its results. */
	private def List<String> locals(SlotCode code) {
		api.taskParameterNames(code.slot.task).tail.toList
	}

	private def String declare(List<Type.Field> fields, List<String> declarators) {
		list((0 ..< fields.size).map[api.types.declare(fields.get(it).type, declarators.get(it))])
	}

	private static def String list(Iterable<String> declarations) {
		if (declarations.empty) "void" else declarations.join(", ")
	}

	private static def boolean isInC(SlotCode code) {
		!code.slot.instance.type.implementation.present
	}

	private static def String task(SlotCode code) {
		"&" + code.symbol + (if (code.isInC) ".task" else "")
	}
}
