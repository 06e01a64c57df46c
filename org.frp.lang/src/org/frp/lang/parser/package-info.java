/** From text to a syntax tree: tokens, layout, and recovery from syntax errors. */
package org.frp.lang.parser;
