package org.frp.lang.parser;

/**
 * A syntax error; each member of a file has at most one.
 *
 * @param isLimit the text may be sound, but is past a limit
 */
public record SyntaxError(int offset, int length, String message, boolean isLimit) {}
