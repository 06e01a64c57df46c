package org.frp.lang.board.firmware

import java.util.List

/** A project's Makefile and README. */
package class ProjectText {
	static def String makefile(String name, List<String> leftOut) '''
		# Every .c and .S file in this folder is compiled, so your own need only be put here.
		# For a compiler elsewhere: make CROSS=/path/to/bin/rx-elf-

		CACHED := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/frp/rx-elf/bin/
		CROSS ?= $(if $(shell command -v rx-elf-gcc 2>/dev/null),,$(wildcard $(CACHED)))rx-elf-

		RX_FLAGS = «FirmwareBuild.COMPILE_FLAGS.join(" ")»
		LINK_FLAGS = «FirmwareBuild.LINK_FLAGS.join(" ")»
		LIBRARIES = «FirmwareBuild.LIBRARIES.join(" ")»
		LEFT_OUT =«FOR file : leftOut» «file»«ENDFOR»
		SOURCES = $(filter-out $(LEFT_OUT),$(sort $(wildcard *.c *.S)))

		«name».bin: «name».elf
			$(CROSS)objcopy -O binary $< $@
			$(CROSS)size $<

		«name».elf: $(SOURCES) $(wildcard *.h) «BoardSupport.LINKER_SCRIPT» Makefile
			$(CROSS)gcc $(RX_FLAGS) $(EXTRA_FLAGS) $(LINK_FLAGS) $(SOURCES) $(LIBRARIES) -o $@

		clean:
			rm -f «name».bin «name».elf

		.PHONY: clean
		.DELETE_ON_ERROR:
	'''

	static def String readme(String name) '''
		# «name» for the GR-SAKURA

		1. Run `make`. It needs `rx-elf-gcc` with newlib, and nothing else.
		2. Connect the board by USB and press its reset button. A drive named GR-SAKURA appears.
		3. Copy `«name».bin` to that drive. The board stores the program and starts it.

		«ownership»
		Every `.c` and `.S` file in this folder is compiled, but for `LEFT_OUT` in the Makefile.
	'''

	static def String sketchReadme(String name) '''
		# «name» as a GR-SAKURA sketch

		1. Add the `.c`, `.cpp`, `.S` and `.h` files of this folder to a project of Renesas' sketch library.
		2. Remove `setup` and `loop` from the project's own sketch: `«WiringCode.SOURCE»` defines them.
		3. Build as usual, with `-std=gnu99` or later for C. The serial port is `Serial1`.

		«ownership»
	'''

	private static def String ownership() '''
		A file whose first line says that it is generated is replaced by the next `frp gen`. All others are
		yours, and are never overwritten. Among them are the stubs of what the board block does not wire, such
		as `input_NAME.c`. `frp_board.h` lists the drivers that your C may call.
	'''
}
