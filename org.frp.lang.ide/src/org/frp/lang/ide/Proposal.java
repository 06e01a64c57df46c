package org.frp.lang.ide;

/**
 * Something to insert in place of the word before the caret.
 *
 * @param offset where that word starts
 * @param snippet in the Language Server Protocol's form, with fields such as <code>${1:name}</code>
 *     ; its later lines are indented relative to the first
 */
public record Proposal(
    String label, Kind kind, String detail, String documentation, int offset, String snippet) {}
