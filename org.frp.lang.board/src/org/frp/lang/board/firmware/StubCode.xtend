package org.frp.lang.board.firmware

import java.util.List
import org.frp.lang.generator.CInterface
import org.frp.lang.generator.CText
import org.frp.lang.generator.Hook
import org.frp.lang.ir.ResourceInstance

/** The files in which the user serves what the board block does not wire. */
package class StubCode {
	val CInterface api
	val WiringCode wiring

	new(CInterface api, WiringCode wiring) {
		this.api = api
		this.wiring = wiring
	}

	def String port(Endpoint endpoint, List<Hook> hooks) '''
		/* «describe(endpoint)», which the board block does not wire.
		 * This file is yours: frp never overwrites it. frp_board.h lists the drivers. */
		#include "«WiringCode.HEADER»"
		«FOR hook : hooks»

			/* «purpose(hook, endpoint)» */
			«endpoint.prototype(hook, api)» {
			    «IF hook == Hook.INPUT»
			    	static «api.types.declare(endpoint.variable.type, "value")»;
			    	return value;
			    «ELSEIF hook == Hook.OUTPUT»
			    	(void)value;
			    «ELSEIF hook == Hook.SET_MODE»
			    	(void)«CInterface.OLD_MODE»;
			    	(void)«CInterface.NEW_MODE»;
			    «ENDIF»
			}
		«ENDFOR»
	'''

	def String resource(ResourceInstance instance) '''
		/* The resource «CText.comment(instance.name)». This file is yours: frp never overwrites it. */
		#include "«WiringCode.HEADER»"

		/* Called once, at the start, when all its members are 0. */
		«wiring.resourcePrototype(instance)» {
		    (void)resource;
		}
	'''

	private static def String describe(Endpoint endpoint) {
		val String kind = (if (endpoint.isInput) "input" else "output") + (if (endpoint.isDevice) " device" else "")
		CText.comment('''The «kind» «endpoint.variable.name» : «endpoint.variable.type»''')
	}

	private def String purpose(Hook hook, Endpoint endpoint) {
		switch (hook) {
			case INITIALIZE: if (endpoint.isDevice) "Turns the device on." else "Called once, at the start."
			case TERMINATE: "Turns the device off."
			case SET_MODE: api.modeNote(endpoint.device().get)
			case INPUT: "Gives this iteration's value."
			case OUTPUT: "Takes this iteration's value."
		}
	}
}
