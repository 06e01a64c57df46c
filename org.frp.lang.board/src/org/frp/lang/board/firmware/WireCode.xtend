package org.frp.lang.board.firmware

import java.nio.charset.StandardCharsets
import org.frp.lang.board.wiring.Connection
import org.frp.lang.board.wiring.Option
import org.frp.lang.board.wiring.Peripheral
import org.frp.lang.board.wiring.Terminal
import org.frp.lang.board.wiring.WireTypes
import org.frp.lang.generator.CInterface
import org.frp.lang.generator.Hook
import org.frp.lang.ir.Modes
import org.frp.lang.ir.Representation
import org.frp.lang.ir.Type

/** The functions of one wired port or device, as calls of the drivers. */
package class WireCode {
	val CInterface api
	val Endpoint endpoint
	val Connection connection
	val Terminal terminal
	val Terminal power
	val Type type
	val int baud

	/** Both are null unless it is a device with modes. */
	val Modes modes
	val ModeCode modeCode

	new(CInterface api, Endpoint endpoint, int baud) {
		this.api = api
		this.endpoint = endpoint
		this.baud = baud
		connection = endpoint.connection.get
		terminal = connection.terminal
		power = connection.power.orElse(null)
		type = endpoint.variable.type
		modes = endpoint.modes.orElse(null)
		modeCode = if (modes !== null) new ModeCode(api, modes, connection, data(""))
	}

	def String definitions() '''
		«IF settles»
			static uint32_t «data("powered_at")»;
		«ENDIF»
		«IF terminal.has(Option.DEBOUNCE)»
			static FrpDebouncer «data("debouncer")»;
		«ENDIF»
		«IF printsText»
			static int «data("is_printed")»;
		«ENDIF»
		«modeCode?.variables»
		«IF settles || terminal.has(Option.DEBOUNCE) || printsText || !modeCode?.variables.nullOrEmpty»

		«ENDIF»
		«FOR hook : endpoint.functions.keySet SEPARATOR "\n"»
			«IF !endpoint.isDevice»static «ENDIF»«endpoint.prototype(hook, api)» {
			    «body(hook)»
			}
		«ENDFOR»
	'''

	/** Until a device is first turned on, its power and its output must not float. */
	def String atStart() '''
		«IF power !== null»
			frp_pin_output(«power.pinName», «power.idleLevel»);
		«ELSEIF endpoint.isDevice && drivesPin»
			«idle»
		«ENDIF»
		«IF modes !== null»
			«IF modes.isUsable(0)»«initialize»«ENDIF»
			«modeCode.atStart»
		«ENDIF»
	'''

	private def String body(Hook hook) {
		switch (hook) {
			case INITIALIZE: initialize
			case TERMINATE: terminate
			case SET_MODE: setMode
			case INPUT: settle + read
			case OUTPUT: settle + write
		}
	}

	private def String initialize() {
		prepare + powerOn
	}

	private def String terminate() '''
		«stop»
		«powerOff»
	'''

	/** The pins of a mode change while there is power, and the peripheral runs in usable modes. */
	private def String setMode() {
		val String wake = powerOn + if (power !== null && drivesPin) idle else ""
		'''
			(void)«CInterface.OLD_MODE»;
			(void)«CInterface.NEW_MODE»;
			«modeCode.await»
			«modeCode.onEntering([!modes.isUsable(it)], stop)»
			«modeCode.onEntering([modes.isPowered(it)], wake)»
			«modeCode.change»
			«modeCode.onEntering([modes.isUsable(it)], prepare)»
			«modeCode.onEntering([!modes.isPowered(it)], powerOff)»
		'''
	}

	private def String prepare() '''
		«start»
		«IF terminal.has(Option.DEBOUNCE)»
			«data("debouncer")».is_started = 0;
		«ENDIF»
		«IF printsText»
			«data("is_printed")» = 0;
		«ENDIF»
	'''

	private def String powerOn() '''
		«IF power !== null»
			frp_pin_write(«power.pinName», «power.activeLevel»);
		«ENDIF»
		«IF settles»
			«data("powered_at")» = frp_millis();
		«ENDIF»
	'''

	private def String powerOff() '''
		«IF power !== null»
			frp_pin_write(«power.pinName», «power.idleLevel»);
			«IF drivesPin»
				frp_pin_input(«terminal.pinName», 0); /* feeds no current to the unpowered device */
			«ENDIF»
		«ENDIF»
	'''

	private def String idle() '''
		frp_pin_output(«terminal.pinName», «terminal.idleLevel»);
	'''

	private def String settle() '''
		«awaitPower»
		«modeCode?.await»
	'''

	private def String awaitPower() '''
		«IF settles»
			frp_wait_since(«data("powered_at")», «power.amount(Option.SETTLE, 0)»);
		«ENDIF»
	'''

	private def String start() {
		switch (terminal.peripheral) {
			case DIGITAL:
				if (endpoint.isInput) '''frp_pin_input(«terminal.pinName», «IF terminal.has(Option.PULLUP)»1«ELSE»0«ENDIF»);'''
				else '''frp_pin_output(«terminal.pinName», «terminal.idleLevel»);'''
			case ANALOG: '''frp_analog_start(«terminal.pinName»);'''
			case PWM: '''frp_pwm_start(«terminal.pinName», «terminal.hertz», «terminal.idleLevel»);'''
			case SERIAL: '''frp_serial_start(«baud»);'''
			case MILLIS, case OVERRUNS: ""
		}
	}

	private def String stop() {
		switch (terminal.peripheral) {
			case DIGITAL:
				if (endpoint.isInput) '''frp_pin_input(«terminal.pinName», 0);'''
				else '''frp_pin_write(«terminal.pinName», «terminal.idleLevel»);'''
			case ANALOG: '''frp_analog_stop(«terminal.pinName»);'''
			case PWM: '''frp_pwm_stop(«terminal.pinName», «terminal.idleLevel»);'''
			case SERIAL: "frp_serial_stop();"
			case MILLIS, case OVERRUNS: ""
		}
	}

	private def String read() {
		val String value = switch (terminal.peripheral) {
			case DIGITAL: level
			case ANALOG: cast(measurement)
			case SERIAL: cast("frp_serial_read()")
			case MILLIS: cast("frp_millis()")
			case OVERRUNS: cast("frp_overruns()")
			case PWM: throw new IllegalStateException("pwm on the input " + connection.port)
		}
		"return " + value + ";"
	}

	private def String level() {
		val String raw = '''«negation»frp_pin_read(«terminal.pinName»)'''
		if (terminal.has(Option.DEBOUNCE))
			'''frp_debounce(&«data("debouncer")», «raw», «terminal.amount(Option.DEBOUNCE, 0)»)'''
		else raw
	}

	private def String measurement() {
		val String counts = '''frp_analog_read(«terminal.pinName»)'''
		if (WireTypes.isReal(type)) '''(«counts» * «realScale(terminal.converter.volts + "f")» / FRP_ANALOG_MAX)'''
		else if (!terminal.has(Option.MAX)) counts
		else '''(((uint32_t)«counts» * «terminal.fullScale» + FRP_ANALOG_MAX / 2) / FRP_ANALOG_MAX)'''
	}

	private def String write() {
		switch (terminal.peripheral) {
			case DIGITAL: '''frp_pin_write(«terminal.pinName», «negation»value);'''
			case PWM: writeDuty
			case SERIAL: if (printsText) writeLine else writeByte
			case ANALOG, case MILLIS, case OVERRUNS:
				throw new IllegalStateException(terminal.peripheral + " on the output " + connection.port)
		}
	}

	private def String writeDuty() {
		val boolean isReal = WireTypes.isReal(type)
		val String full = if (isReal) realScale("1.0f") else terminal.fullScale.toString
		val String share = if (isReal) '''(uint32_t)(value * FRP_PWM_MAX / «full»)'''
			else '''(uint32_t)value * FRP_PWM_MAX / «full»'''
		'''
			uint32_t duty = 0;
			if (value > 0) {
			    duty = value < «full» ? «share» : FRP_PWM_MAX;
			}
			frp_pwm_write(«terminal.pinName», «IF terminal.isActiveLow»FRP_PWM_MAX - «ENDIF»duty);
		'''
	}

	private def String writeByte() '''
		«IF WireTypes.isUnsigned(type)»
			frp_serial_write((int)(value & 0xFF));
		«ELSE»
			if (value >= 0) {
			    frp_serial_write((int)(value & 0xFF));
			}
		«ENDIF»
	'''

	private def String writeLine() '''
		static «api.types.declare(type, "printed")»;
		«IF type instanceof Type.Data»
			static const char *const names[] = {«type.constructors.join(", ")['''"«name»"''']»};
		«ENDIF»
		if (!«data("is_printed")» || value != printed) {
		    «data("is_printed")» = 1;
		    printed = value;
		    frp_print_text("«connection.port»=");
		    «printValue»;
		    frp_print_text("\r\n");
		}
	'''

	private def String printValue() {
		switch (type) {
			Type.Data: '''frp_print_up_to(names[value], «type.constructors.map[name.getBytes(StandardCharsets.UTF_8).length].max»)'''
			Type.Primitive case type.representation.isReal: "frp_print_real((float)value)"
			Type.Primitive case type.representation.kind == Representation.Kind.SIGNED:
				if (type.representation.bits > Integer.SIZE) "frp_print_signed(value)" else "frp_print_int32(value)"
			Type.Primitive: "frp_print_unsigned(value)"
			default: 'frp_print_up_to(value ? "True" : "False", 5)'
		}
	}

	private def String realScale(String otherwise) {
		if (terminal.has(Option.MAX)) terminal.fullScale + ".0f" else otherwise
	}

	private def String cast(String value) {
		"(" + api.types.cType(type) + ")" + value
	}

	private def String negation() {
		if (terminal.isActiveLow) "!" else ""
	}

	private def String data(String what) {
		"frp_" + endpoint.accessor + "_" + what
	}

	private def boolean settles() {
		power !== null && power.has(Option.SETTLE)
	}

	private def boolean drivesPin() {
		!endpoint.isInput && terminal.pin.present
	}

	private def boolean printsText() {
		terminal.peripheral == Peripheral.SERIAL && !endpoint.isInput && !terminal.has(Option.RAW)
	}

	private static def String idleLevel(Terminal terminal) {
		if (terminal.isActiveLow) "1" else "0"
	}

	private static def String activeLevel(Terminal terminal) {
		if (terminal.isActiveLow) "0" else "1"
	}

	private static def String pinName(Terminal terminal) {
		terminal.pin.get.cName
	}
}
