/** What a pass finds wrong with a program, and the codes of diagnostics. */
package org.frp.lang.problem;
