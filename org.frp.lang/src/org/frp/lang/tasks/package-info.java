/**
 * The C that runs a program's tasks: the runtime, the tables generated for it, and the interface to
 * other languages in which tasks are written.
 */
package org.frp.lang.tasks;
