package org.frp.lang.parser;

/** A syntax error; each member of a file has at most one. */
public record SyntaxError(int offset, int length, String message) {}
