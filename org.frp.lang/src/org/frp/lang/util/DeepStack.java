package org.frp.lang.util;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a thread whose stack holds the deepest expression that the language's limits allow.
 * The stack is address space only, until it is used.
 */
public final class DeepStack {
  private static final long STACK_BYTES = 512L << 20;

  private DeepStack() {}

  /** Returns or throws what {@code work} does. A nested call runs on the same thread. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, task -> new Worker(task).start()).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "frp-compiler", STACK_BYTES);
      setDaemon(true);
    }
  }
}
