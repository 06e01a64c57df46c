/** Which files make up a program, and what each name in them can mean. */
package org.frp.lang.scoping;
