/** Where an image meets C: the functions that it calls, and how their values lie in words. */
package org.frp.lang.vm.link;
