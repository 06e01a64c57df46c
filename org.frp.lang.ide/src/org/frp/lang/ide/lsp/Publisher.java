package org.frp.lang.ide.lsp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.frp.lang.ide.Document;

/**
 * Checks the open files once typing pauses and the questions so far are answered. It has a thread
 * of its own, so that a question never waits for a check.
 */
final class Publisher {
  private static final int PAUSE_MILLIS = 50;

  private final Buffers buffers;
  private final LanguageClient client;
  private final Executor afterPause;
  private final Executor checker = Executors.newSingleThreadExecutor(Server::daemon);
  private final AtomicInteger changes = new AtomicInteger();

  Publisher(Buffers buffers, LanguageClient client, Executor questions) {
    this.buffers = buffers;
    this.client = client;
    afterPause = CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, questions);
  }

  /** The file being edited is checked first; null if the change is in no open file. */
  void changed(Path edited) {
    int change = changes.incrementAndGet();
    afterPause.execute(() -> checker.execute(() -> checkAll(edited, change)));
  }

  private void checkAll(Path first, int change) {
    buffers.open().stream()
        .sorted(Comparator.comparing(path -> !path.equals(first)))
        .takeWhile(path -> changes.get() == change)
        .forEach(this::check);
  }

  void closed(String uri) {
    checker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    changed(null);
  }

  private void check(Path path) {
    Optional<Buffers.Buffer> buffer = buffers.buffer(path);
    try {
      Document document = buffers.document(path);
      Positions positions = new Positions(document.text());
      var found =
          document.diagnostics().stream()
              .map(diagnostic -> Translation.diagnostic(diagnostic, positions, buffers))
              .toList();
      if (buffer.isPresent() && buffer.equals(buffers.buffer(path))) {
        client.publishDiagnostics(
            new PublishDiagnosticsParams(buffer.get().uri(), found, buffer.get().version()));
      }
    } catch (RuntimeException failure) {
      // The client's log is where its user looks, and the other files are still checked.
      client.logMessage(
          new MessageParams(MessageType.Error, "cannot check " + path + ": " + failure));
    }
  }
}
