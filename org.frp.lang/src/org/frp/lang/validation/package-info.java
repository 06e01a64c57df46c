/**
 * The rules that a program must keep, a class per family. {@link org.frp.lang.validation.Rules}
 * lists them.
 */
package org.frp.lang.validation;
