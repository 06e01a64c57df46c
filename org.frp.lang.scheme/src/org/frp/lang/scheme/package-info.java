/**
 * Compiles a subset of Scheme to bytecode for the machine in {@code machine/}. A file passes
 * through {@link org.frp.lang.scheme.Reader}, {@link org.frp.lang.scheme.Expander} and {@link
 * org.frp.lang.scheme.Linker}.
 */
package org.frp.lang.scheme;
