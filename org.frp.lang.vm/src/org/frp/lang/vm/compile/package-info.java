/** From the scalar form to an image. Start at {@link org.frp.lang.vm.compile.VmCompiler}. */
package org.frp.lang.vm.compile;
