/** Editor services that know no editor. Start at {@link org.frp.lang.ide.Document}. */
package org.frp.lang.ide;
