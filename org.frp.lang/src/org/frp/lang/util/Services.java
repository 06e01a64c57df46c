package org.frp.lang.util;

import java.util.List;
import java.util.ServiceLoader;

/**
 * Finds what other modules provide to a lower one. Under OSGi, a provider registers as the buddy of
 * the bundle that has the interface.
 */
public final class Services {
  private Services() {}

  /** A new instance of each provider. */
  public static <T> List<T> all(Class<T> service) {
    return ServiceLoader.load(service, service.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }
}
