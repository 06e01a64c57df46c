package org.frp.lang.tokio.term;

import java.util.List;
import java.util.Map;

/**
 * All that a value from a module could have been instead.
 *
 * @param description for messages, such as {@code Mode ('Calm', 'Busy')}
 * @param members each with the names of its fields
 */
public record Domain(String description, Map<Key, List<String>> members) {}
