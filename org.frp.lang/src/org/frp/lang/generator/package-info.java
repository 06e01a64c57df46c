/**
 * Prints an optimised program as C. {@link org.frp.lang.generator.CGenerator} makes the files,
 * {@link org.frp.lang.generator.OutputFolder} writes them, and {@link
 * org.frp.lang.generator.CInterface} tells other generators what the header declares.
 */
package org.frp.lang.generator;
