package org.frp.lang.vm.compile;

import org.frp.lang.vm.code.Image;

/** An image, and where it keeps what. Only a live image has anything in its map. */
public record CompiledProgram(Image image, MemoryMap memory) {}
