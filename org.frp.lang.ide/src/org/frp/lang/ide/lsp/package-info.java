/**
 * The language server: a thin translation between the protocol and {@link
 * org.frp.lang.ide.Document}.
 */
package org.frp.lang.ide.lsp;
