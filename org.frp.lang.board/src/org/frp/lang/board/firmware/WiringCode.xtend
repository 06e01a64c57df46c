package org.frp.lang.board.firmware

import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import org.eclipse.xtext.nodemodel.util.NodeModelUtils
import org.frp.lang.board.wiring.Wiring
import org.frp.lang.generator.CInterface
import org.frp.lang.generator.CText
import org.frp.lang.generator.Hook
import org.frp.lang.generator.NameScope
import org.frp.lang.ir.Program
import org.frp.lang.ir.ResourceInstance

/** The module's client on the board: its wires, its `Input` and `Output`, and its loop. */
package class WiringCode {
	/** These names hold no module's, so the user's files outlive a renaming. */
	public static val String HEADER = "frp_wiring.h"
	public static val String SOURCE = "frp_wiring.c"

	val Program program
	val CInterface api
	val Wiring wiring
	val List<Endpoint> endpoints
	val Map<ResourceInstance, String> resources = new LinkedHashMap

	new(Program program, CInterface api, Wiring wiring) {
		this.program = program
		this.api = api
		this.wiring = wiring
		val NameScope scope = NameScope.local
		endpoints = Endpoint.all(program, api, wiring, scope)
		for (ResourceInstance instance : api.clientResources) {
			resources.put(instance, scope.claim("initialize_" + instance.name))
		}
	}

	def List<Endpoint> endpoints() {
		endpoints
	}

	/** The user's function that prepares each resource. */
	def Map<ResourceInstance, String> resources() {
		resources
	}

	def String resourcePrototype(ResourceInstance instance) {
		'''void «resources.get(instance)»(«api.resourceType(instance.type)» *resource)'''
	}

	def String header() '''
		/* For the user's files: the module, the drivers, and what is the user's to define. */
		#ifndef FRP_WIRING_H
		#define FRP_WIRING_H

		#include "«api.headerFile»"
		«FOR resource : api.resourceTypes»
			#include "«CInterface.resourceHeader(resource)»"
		«ENDFOR»
		#include "frp_board.h"

		#ifdef __cplusplus
		extern "C" {
		#endif

		«FOR endpoint : endpoints.filter[!connection.present]»
			«FOR hook : endpoint.functions.keySet»
				«endpoint.prototype(hook, api)»;
			«ENDFOR»
		«ENDFOR»
		«FOR instance : resources.keySet»
			«resourcePrototype(instance)»;
		«ENDFOR»

		#ifdef __cplusplus
		}
		#endif

		#endif
	'''

	/** With `takesVector`, a sketch must claim the interrupt that ends a slice. */
	def String source(boolean sketch, boolean takesVector) '''
		#include "«HEADER»"
		«FOR endpoint : wired»

			/* ---- «CText.comment(NodeModelUtils.getTokenText(NodeModelUtils.getNode(endpoint.connection.get.wire)))» ---- */

			«wire(endpoint).definitions»
		«ENDFOR»

		/* ---- The loop ---- */

		static «api.stateType» frp_state;
		«FOR instance : resources.keySet»
			static «api.resourceType(instance.type)» «variable(instance)»;
		«ENDFOR»
		«IF api.callsInput»

			«api.inputPrototype» {
			    «FOR port : ports.filter[isInput]»
			    	*«api.parameterName(port.variable)» = «port.accessor»();
			    «ENDFOR»
			}
		«ENDIF»
		«IF api.callsOutput»

			«api.outputPrototype» {
			    «FOR port : ports.reject[isInput]»
			    	«port.accessor»(*«api.parameterName(port.variable)»);
			    «ENDFOR»
			}
		«ENDIF»

		«IF sketch»«setupAndLoop(takesVector && !program.tasks.empty)»«ELSE»«mainFunction»«ENDIF»
	'''

	private def String mainFunction() '''
		int main(void) {
		    «start»
		    for (;;) {
		        FRP_MARK(iteration);
		        «iteration»
		    }
		}
	'''

	private def String setupAndLoop(boolean takesVector) '''
		«IF takesVector»
			void frp_take_task_vector(void);

		«ENDIF»
		void setup(void) {
		    «IF takesVector»
		    	frp_take_task_vector();
		    «ENDIF»
		    «start»
		}

		void loop(void) {
		    «iteration»
		}
	'''

	private def String start() '''
		«FOR endpoint : wired»
			«wire(endpoint).atStart»
		«ENDFOR»
		«FOR port : ports»
			«port.functions.get(Hook.INITIALIZE)»();
		«ENDFOR»
		«FOR instance : resources.keySet»
			«resources.get(instance)»(&«variable(instance)»);
		«ENDFOR»
		«api.init»(&frp_state«FOR instance : resources.keySet», &«variable(instance)»«ENDFOR»);
	'''

	private def String iteration() '''
		«api.step»(&frp_state);
		«IF wiring.period.present»
			frp_wait_period(«wiring.period.asInt»);
		«ENDIF»
	'''

	private def String variable(ResourceInstance instance) {
		"frp_resource_" + api.parameterName(instance)
	}

	private def WireCode wire(Endpoint endpoint) {
		new WireCode(api, endpoint, wiring.baud)
	}

	private def Iterable<Endpoint> wired() {
		endpoints.filter[connection.present]
	}

	private def Iterable<Endpoint> ports() {
		endpoints.reject[isDevice]
	}
}
