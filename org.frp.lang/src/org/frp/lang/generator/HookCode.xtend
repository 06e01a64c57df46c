package org.frp.lang.generator

import java.util.List
import org.frp.lang.ir.Type
import org.frp.lang.scalar.PowerChange
import org.frp.lang.scalar.Scalar

/**
 * What ends a transition. The module's own loop calls its hooks and jumps to the next state. A client with a loop of its own does other
 * things between two steps, so for it a transition only notes which hooks the next step starts with.
 */
package class HookCode {
	/** The member of the memory that holds the note. */
	public static val String NOTE = "frp_hooks_due"

	val Needs needs
	val List<PowerChange> changes

	new(Needs needs, List<PowerChange> changes) {
		this.needs = needs
		this.changes = changes
	}

	/** The statement on a transition. */
	static def String statement(PowerChange change, Needs needs) {
		'''FRP_HOOKS(«CText.list(#[change.label.constant(needs), change.calls(needs).join("; ")])»);'''
	}

	/** What goes before the routines. */
	def CharSequence definitions() '''
		«IF !changes.empty»
		#undef FRP_HOOKS
		#undef FRP_PATH
		#undef FRP_NEXT
		#ifndef «needs.names.api.stepMacro»
		/* A transition calls its hooks, and goes straight on to the next iteration. */
		#define FRP_HOOKS(frp_change, frp_calls) do { frp_calls; } while (0)
		#define FRP_PATH(frp_state) frp_state:
		#define FRP_NEXT(frp_state) goto frp_state
		#else
		/* The hooks of a transition belong to the next step. */
		#define FRP_HOOKS(frp_change, frp_calls) (memory->«NOTE» = frp_change)
		#define FRP_PATH(frp_state)
		#define FRP_NEXT(frp_state) return
		#endif

		«ENDIF»
	'''

	/** What goes after them. */
	def CharSequence dueHooks() '''
		«IF !changes.empty»
		#ifdef «needs.names.api.stepMacro»
		static void «function»(«needs.names.memoryType» *memory)
		{
		    if (memory->«NOTE» != «steady») {
		        switch (memory->«NOTE») {
		        «FOR change : changes»
		        case «change.label.constant(needs)»:«IF change === changes.lastOrNull» default:«ENDIF»
		            «FOR call : change.calls(needs)»
		            «call»;
		            «ENDFOR»
		            break;
		        «ENDFOR»
		        }
		        memory->«NOTE» = «steady»;
		    }
		}
		#endif

		«ENDIF»
	'''

	/** For the start of a step. */
	def CharSequence callDue(String memory) '''
		«IF !changes.empty»«function»(&«memory»);«ENDIF»
	'''

	/** For the module's own loop, which shares the routines with the steps if there are any. */
	def CharSequence clearInLoop(String memory) {
		ifStepwise('''«memory».«NOTE» = «IF !changes.empty»«steady»«ENDIF»;''')
	}

	def CharSequence callDueInLoop(String memory) {
		ifStepwise(callDue(memory))
	}

	private def CharSequence ifStepwise(CharSequence statement) '''
		«IF !changes.empty»
		#ifdef «needs.names.api.stepMacro»
		«statement»
		#endif
		«ENDIF»
	'''

	private def String function() {
		needs.names.global(this, "call_due_hooks")
	}

	private def String steady() {
		new Scalar.Constant(changes.head.label.type, 0).constant(needs)
	}

	private static def List<String> calls(PowerChange change, Needs needs) {
		change.hooks.map [
			needs.callee(callee) + "(" + arguments.map[(it as Scalar.Constant).constant(needs)].join(", ") + ")"
		].immutableCopy
	}

	private static def String constant(Scalar.Constant constant, Needs needs) {
		needs.tag(constant.type as Type.Data, constant.bits as int)
	}
}
