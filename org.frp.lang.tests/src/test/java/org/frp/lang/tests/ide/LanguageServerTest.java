package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Talks to {@code frp lsp} over its standard streams. */
public class LanguageServerTest {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private Endpoint server;

  @JsonNotification("textDocument/publishDiagnostics")
  public void publish(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  private String ask(String method, Object parameters) throws Exception {
    return new Gson().toJson(server.request(method, parameters).get(2, TimeUnit.MINUTES));
  }

  @Test
  void servesAnUnsavedBuffer(@TempDir Path folder) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.frp.lang.cli.Main",
                "lsp")
            .start();
    try {
      Launcher<LanguageServer> launcher =
          Launcher.createLauncher(
              this, LanguageServer.class, process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      server = launcher.getRemoteEndpoint();
      String uri = Programs.write(folder.resolve("部品 1"), "module M").toUri().toString();
      assertTrue(
          ask("initialize", Map.of("capabilities", Map.of())).contains("semanticTokensProvider"));
      server.notify(
          "textDocument/didOpen",
          Map.of(
              "textDocument",
              Map.of(
                  "uri",
                  uri,
                  "languageId",
                  "mfrp",
                  "version",
                  1,
                  "text",
                  "module M in speed : Int out o\nnode o=abs(speed) +\n  sped")));
      assertEquals(
          2,
          published
              .poll(2, TimeUnit.MINUTES)
              .getDiagnostics()
              .get(0)
              .getRange()
              .getStart()
              .getLine());
      askEachQuestion(uri);
      ask("shutdown", null);
      server.notify("exit", null);
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
      assertEquals(0, process.exitValue());
    } finally {
      process.destroy();
    }
  }

  private void askEachQuestion(String uri) throws Exception {
    Map<String, Object> file = Map.of("uri", uri);
    Map<String, Object> typo = Map.of("line", 2, "character", 4);
    Map<String, Object> onSpeed =
        Map.of(
            "textDocument",
            file,
            "position",
            Map.of("line", 1, "character", 12),
            "newName",
            "rate",
            "context",
            Map.of("includeDeclaration", true));
    assertTrue(
        ask("textDocument/completion", Map.of("textDocument", file, "position", typo))
            .contains("speed"));
    assertTrue(
        ask(
                "textDocument/codeAction",
                Map.of(
                    "textDocument",
                    file,
                    "range",
                    Map.of("start", typo, "end", typo),
                    "context",
                    Map.of("diagnostics", List.of())))
            .contains("Change to speed"));
    assertTrue(ask("textDocument/hover", onSpeed).contains("input speed : Int"));
    assertTrue(
        ask(
                "textDocument/definition",
                Map.of("textDocument", file, "position", Map.of("line", 1, "character", 8)))
            .contains("Std.mfrp"));
    assertEquals(3, ask("textDocument/references", onSpeed).split("\"uri\"").length);
    assertEquals(3, ask("textDocument/rename", onSpeed).split("rate").length);
    assertTrue(ask("textDocument/documentSymbol", Map.of("textDocument", file)).contains("speed"));
    assertTrue(
        ask("textDocument/foldingRange", Map.of("textDocument", file)).contains("\"endLine\":2"));
    assertTrue(
        ask("textDocument/semanticTokens/full", Map.of("textDocument", file))
            .startsWith("{\"data\":[0,0,6,"));
    assertTrue(
        ask(
                "textDocument/formatting",
                Map.of("textDocument", file, "options", Map.of("tabSize", 2)))
            .contains("node o \\u003d abs"));
  }
}
