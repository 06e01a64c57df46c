/** Terms in Z3. Only this package names the solver's classes. */
package org.frp.lang.prove.smt;
