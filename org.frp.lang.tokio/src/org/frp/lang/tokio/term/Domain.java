package org.frp.lang.tokio.term;

import java.util.List;
import java.util.Map;

/**
 * All that a value from a module could have been instead.
 *
 * @param description for messages, such as {@code Mode ('Calm', 'Busy')}
 * @param members each with the names of its fields
 * @param canBeAbsent whether {@code off} or {@code none} may stand in its place
 */
public record Domain(String description, Map<Key, List<String>> members, boolean canBeAbsent) {
  public Domain(String description, Map<Key, List<String>> members) {
    this(description, members, true);
  }
}
