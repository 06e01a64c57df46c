/** The front end as one call: {@link org.frp.lang.compiler.Frontend}. */
package org.frp.lang.compiler;
