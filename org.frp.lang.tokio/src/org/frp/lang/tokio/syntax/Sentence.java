package org.frp.lang.tokio.syntax;

import java.util.Map;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/**
 * A clause, directive, scenario or query as it was read.
 *
 * @param variables the named ones, in order of first use
 */
public record Sentence(Term term, Map<String, Var> variables, Token start) {}
