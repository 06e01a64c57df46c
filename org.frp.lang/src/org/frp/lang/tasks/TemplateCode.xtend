package org.frp.lang.tasks

import org.frp.lang.generator.CInterface
import org.frp.lang.generator.NameScope
import org.frp.lang.ir.ResourceType

/** The files in which the user writes a resource's struct and its tasks. */
package class TemplateCode {
	val CInterface api

	new(CInterface api) {
		this.api = api
	}

	static def String stackSizeMacro(ResourceType.Task task) {
		NameScope.local.claim("STACKSIZE_" + task.name)
	}

	def String header(ResourceType resource) {
		val String guard = NameScope.local.claim(resource.name + "Tasks_H")
		'''
			/* The resource «resource.name». This file is yours: frp never overwrites it. */
			#ifndef «guard»
			#define «guard»

			#include "«api.headerFile»"
			#include "frp_task.h"

			/* The bytes of each task's stack. Set them here or with -D.
			 * The default is 1024 on a board, 256 on the Uno and 262144 on a host, and
			 * frp_stack_high_water tells what a task has needed. */
			«FOR task : resource.tasks»
				/* #define «stackSizeMacro(task)» 1024 */
			«ENDFOR»

			«api.resourceType(resource)» {
			    int unused; /* Replace this with what the tasks work on. */
			};

			#endif
		'''
	}

	def String source(ResourceType resource) '''
		/* The tasks of «resource.name». This file is yours: frp never overwrites it.
		 *
		 * A task may be interrupted anywhere. Put calls of what is not re-entrant, such as malloc
		 * and printf, between frp_critical_enter() and frp_critical_exit(). */
		#include "«CInterface.resourceHeader(resource)»"
		«FOR task : resource.tasks»

			«api.taskPrototype(resource, task)» {
			    «FOR parameter : api.taskParameterNames(task)»
			    	(void)«parameter»;
			    «ENDFOR»
			}
		«ENDFOR»
	'''
}
