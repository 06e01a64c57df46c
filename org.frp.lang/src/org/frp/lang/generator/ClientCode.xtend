package org.frp.lang.generator

import org.frp.lang.ir.Device
import org.frp.lang.ir.Program
import org.frp.lang.ir.Variable

/** The template of the user's client, which compiles as it is. */
package class ClientCode {
	val Program program
	val CInterface api

	new(Program program, CInterface api) {
		this.program = program
		this.api = api
	}

	def String text() '''
		/* Connects «CText.comment(program.name)» to the world. This file is yours, and is never overwritten. */
		#include "«api.headerFile»"
		«FOR resource : api.resourceTypes»
		#include "«CInterface.resourceHeader(resource)»"
		«ENDFOR»

		«IF api.callsInput»
		/* Set each input. One that is left alone keeps its value, which starts as zero. */
		«api.inputPrototype»
		{
		    «FOR port : program.inputs»«port.stub»«ENDFOR»
		}

		«ENDIF»
		«IF api.callsOutput»
		/* Act on each output. */
		«api.outputPrototype»
		{
		    «FOR port : program.outputs»«port.stub»«ENDFOR»
		}

		«ENDIF»
		«FOR device : program.devices»«device.stubs»«ENDFOR»
		int main(void)
		{
		    «FOR instance : api.clientResources»
		    static «api.resourceType(instance.type)» «api.parameterName(instance)»;
		    «ENDFOR»
		    «api.activate»(«CText.list(api.clientResources.map["&" + api.parameterName(it)])»);
		    return 0;
		}
	'''

	private def CharSequence stub(Variable port) '''
		(void)«api.parameterName(port)»; /* «CText.comment(port.type.toString)» */
	'''

	private def CharSequence stubs(Device device) '''
		«IF device.hasModes»
		/* «api.modeNote(device)» */
		«api.hookPrototype(Hook.SET_MODE, device)»
		{
		    (void)«CInterface.OLD_MODE»;
		    (void)«CInterface.NEW_MODE»;
		}
		«ELSE»
		«api.hookPrototype(Hook.INITIALIZE, device)»
		{
		    /* Switch «CText.comment(device.name)» on. */
		}

		«api.hookPrototype(Hook.TERMINATE, device)»
		{
		    /* Switch «CText.comment(device.name)» off. */
		}
		«ENDIF»

		«IF device.isInput»
		«api.hookPrototype(Hook.INPUT, device)»
		{
		    static «api.types.declare(device.variable.type, "sample")»; /* «CText.comment(device.variable.type.toString)» */
		    return sample;
		}
		«ELSE»
		«api.hookPrototype(Hook.OUTPUT, device)»
		{
		    (void)«CInterface.HOOK_PARAMETER»; /* «CText.comment(device.variable.type.toString)» */
		}
		«ENDIF»

	'''
}
