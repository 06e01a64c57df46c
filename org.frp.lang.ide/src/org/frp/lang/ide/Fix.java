package org.frp.lang.ide;

import java.util.List;

/** Edits of one file that mend a diagnostic. */
public record Fix(String title, List<TextEdit> edits) {}
