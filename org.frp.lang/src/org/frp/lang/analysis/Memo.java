package org.frp.lang.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers a result per key. A computation that asks for its own result, as in a cycle of modules,
 * gets the fallback.
 */
final class Memo<K, V> {
  private final Map<K, V> results = new HashMap<>();
  private final Function<K, V> computation;
  private final V fallback;

  Memo(Function<K, V> computation, V fallback) {
    this.computation = computation;
    this.fallback = fallback;
  }

  V get(K key) {
    if (results.putIfAbsent(key, fallback) == null) {
      results.put(key, computation.apply(key));
    }
    return results.get(key);
  }
}
