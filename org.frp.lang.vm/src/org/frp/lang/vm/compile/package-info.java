/** From the scalar form to an image. Start at {@link org.frp.lang.vm.compile.CompiledProgram}. */
package org.frp.lang.vm.compile;
