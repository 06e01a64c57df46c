package org.frp.lang.board.firmware

import java.util.List
import org.frp.lang.board.Board
import org.frp.lang.board.tools.CrossCompiler

/** A project's Makefile and README. */
package class ProjectText {
	static def String makefile(CrossCompiler compiler, String name, List<String> leftOut, List<Duty> duties,
		boolean reachesOut) '''
		# Every .c and .S file in this folder is compiled, so your own need only be put here.
		# For a compiler elsewhere: make CROSS=/path/to/bin/«compiler.triple»-

		CACHED := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/frp/«compiler.triple»/bin/
		CROSS ?= $(if $(shell command -v «compiler.triple»-gcc 2>/dev/null),,$(wildcard $(CACHED)))«compiler.triple»-

		«compiler.family»_FLAGS = «compiler.flags.compile.join(" ")»
		LINK_FLAGS = «compiler.flags.link.join(" ")»
		LIBRARIES = «compiler.flags.libraries.join(" ")»
		LEFT_OUT =«FOR file : leftOut» «file»«ENDFOR»
		SOURCES = $(filter-out $(LEFT_OUT),$(sort $(wildcard *.c *.S)))

		«name»«compiler.format.extension»: «name».elf«IF !duties.empty» | stubs«ENDIF»
			«FOR command : compiler.format.commands("$<", "$@", ".")»
				$(CROSS)«command.join(" ")»
			«ENDFOR»
			@rm -f frp_*.tmp
			$(CROSS)size $<

		«name».elf: $(SOURCES) $(wildcard *.h *.ld) Makefile«IF reachesOut» always«ENDIF»
			@rm -f «name»«compiler.format.extension» «name».elf
			$(CROSS)gcc $(«compiler.family»_FLAGS) $(EXTRA_FLAGS) $(LINK_FLAGS) $(SOURCES) $(LIBRARIES) -o $@

		«IF !duties.empty»
			# Whether a function is still a stub shows in the code without its comments and white space.
			CODE = $(CROSS)gcc $(«compiler.family»_FLAGS) $(EXTRA_FLAGS) -E -P $(filter %.c,$(SOURCES)) 2>/dev/null | tr -d ' \t\r\n'
			EMPTY = \([^;{}()]*\)\{«CSource.EMPTY_BODY»\}

			stubs:
				@code=$$($(CODE)); \
				«FOR duty : duties»
					if printf %s "$$code" | grep -Eq '«duty.function»$(EMPTY)'; then \
					  echo "warning: «duty.complaint»: «duty.function» is an empty stub" >&2; fi; \
				«ENDFOR»
				true

		«ENDIF»
		clean:
			rm -f «name»«compiler.format.extension» «name».elf

		.PHONY: always clean stubs
		.DELETE_ON_ERROR:
	'''

	static def String readme(Board board, String name) '''
		# «name» for the «board.hardware.title»

		1. Run `make`. It needs `«board.compiler.triple»-gcc` with its C library, and nothing else.
		2. «board.loader.preparation»
		3. «board.loader.byHand(name + board.compiler.format.extension)»

		`frp flash` builds and loads in one step.

		«ownership»
		Every `.c` and `.S` file in this folder is compiled, but for `LEFT_OUT` in the Makefile.
	'''

	static def String sketchReadme(Board board, String name) '''
		# «name» as a «board.hardware.title» sketch

		«board.drivers(true).sketch.get.instructions»

		«ownership»
	'''

	static def String arduinoFile() '''
		// This file is yours: frp never overwrites it. The Arduino IDE needs it to open the folder.
		// setup() and loop() are in frp_wiring.c. To serve a port with a library, include it here,
		// move the port's functions here from their stub, and delete the stub.
		#include "«WiringCode.HEADER»"
	'''

	private static def String ownership() '''
		A file whose first line says that it is generated is replaced by the next `frp gen`; if you have
		edited it, a copy is kept. All others are
		yours, and are never overwritten. Among them are the stubs of what the board block does not wire, such
		as `input_NAME.c`. `frp_board.h` lists the drivers that your C may call.
	'''
}
