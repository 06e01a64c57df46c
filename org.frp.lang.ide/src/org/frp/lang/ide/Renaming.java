package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a rename changes. The edits come first, and name the files by their old paths.
 *
 * @param moves the new path of each file that takes the new name
 */
public record Renaming(Map<Path, List<TextEdit>> edits, Map<Path, Path> moves) {}
