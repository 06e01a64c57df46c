/**
 * Firmware whose program is changed and watched while it runs. Start at {@link
 * org.frp.lang.vm.live.LiveSession}.
 */
package org.frp.lang.vm.live;
