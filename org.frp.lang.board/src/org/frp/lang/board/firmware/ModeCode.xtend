package org.frp.lang.board.firmware

import java.util.function.IntPredicate
import org.frp.lang.board.wiring.Connection
import org.frp.lang.generator.CInterface
import org.frp.lang.ir.Modes

/** The pins that follow the mode of a wired device, and the time that a mode takes to settle. */
package class ModeCode {
	val CInterface api
	val Modes modes
	val Connection connection
	val String changedAt
	val String settling

	/** The names of its variables start with `prefix`. */
	new(CInterface api, Modes modes, Connection connection, String prefix) {
		this.api = api
		this.modes = modes
		this.connection = connection
		changedAt = prefix + "changed_at"
		settling = prefix + "settling"
	}

	def String variables() '''
		«IF settles»
			static uint32_t «changedAt», «settling»;
		«ENDIF»
	'''

	def String atStart() '''
		«FOR pin : connection.modePins»
			frp_pin_output(«pin.cName», «IF connection.highIn(0).contains(pin)»1«ELSE»0«ENDIF»);
		«ENDFOR»
		«IF settleTime(0) > 0»
			«changedAt» = frp_millis();
			«settling» = «settleTime(0)»;
		«ENDIF»
	'''

	/** Pins fall before any rises, so that two which exclude each other are never both high. */
	def String change() '''
		«FOR level : #[false, true]»
			«FOR pin : connection.modePins»
				«when(isIn(CInterface.NEW_MODE)[connection.highIn(it).contains(pin) == level],
					"frp_pin_write(" + pin.cName + ", " + (if (level) 1 else 0) + ");")»
			«ENDFOR»
		«ENDFOR»
		«IF settles»
			«changedAt» = frp_millis();
			«FOR each : connection.modes.filter[settle > 0]»
				«when(isIn(CInterface.NEW_MODE)[it == each.mode], settling + " = " + each.settle + ";")»
			«ENDFOR»
		«ENDIF»
	'''

	/** Each wait has a constant length, which the bound on an iteration's cycles can read. */
	def String await() '''
		«IF settles»
			switch («settling») {
			«FOR time : connection.modes.map[settle].filter[it > 0].toSet»
				case «time»:
				    frp_wait_since(«changedAt», «time»);
				    break;
			«ENDFOR»
			}
			«settling» = 0;
		«ENDIF»
	'''

	/** Runs some C if the change goes from a mode that fails a test to one that passes it. */
	def String onEntering(IntPredicate test, String code) {
		val String from = isIn(CInterface.OLD_MODE, test.negate)
		val String to = isIn(CInterface.NEW_MODE, test)
		if (from.empty || to.empty) "" else when(from.grouped + " && " + to.grouped, code)
	}

	/** Empty if no mode passes. */
	private def String isIn(String parameter, IntPredicate test) {
		val passing = (0 ..< modes.count).filter[test.test(it)].toList
		if (passing.size > 1 && passing.size == modes.count - 1)
			parameter + " != " + (0 ..< modes.count).findFirst[!test.test(it)].constant
		else
			passing.join(" || ")[parameter + " == " + constant]
	}

	private def String constant(int mode) {
		api.types.constant(modes.type, mode)
	}

	private static def String grouped(String condition) {
		if (condition.contains("||")) "(" + condition + ")" else condition
	}

	private static def String when(String condition, String code) '''
		«IF !condition.empty && !code.blank»
			if («condition») {
			    «code»
			}
		«ENDIF»
	'''

	private def int settleTime(int mode) {
		connection.inMode(mode).map[settle].orElse(0)
	}

	private def boolean settles() {
		connection.modes.exists[settle > 0]
	}
}
