package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What LSP 3.17 asks of a server, for clients that offer the least. */
class ProtocolTest {
  @TempDir Path folder;

  @Test
  void eachPhaseRefusesWithItsOwnCode() throws Exception {
    String at = "{textDocument: {uri: 'untitled:1'}, position: {line: 0, character: 0}}";
    try (LspClient client = LspClient.start()) {
      assertEquals(-32002, codeOf(client, "textDocument/hover", at));
      assertEquals(-32002, codeOf(client, "shutdown", "{}"));
      client.initialize("{capabilities: {}}");
      assertEquals(-32600, codeOf(client, "initialize", "{capabilities: {}}"));
      assertEquals(-32601, codeOf(client, "$/unknown", "{}"));
      assertEquals(-32601, codeOf(client, "unknown", "{}"));
      assertEquals(-32601, codeOf(client, "textDocument/signatureHelp", at));
      client.request("shutdown", null);
      assertEquals(-32600, codeOf(client, "textDocument/hover", at));
      assertEquals(0, client.exit());
    }
  }

  @Test
  void takesAnAddressHoweverItIsEscaped() throws Exception {
    Path home = folder.resolve("a [1]\u3000温 100% #{x}+");
    Programs.write(home, "material Lib data k = 1");
    String raw = home.resolve("M.mfrp").toString();
    try (LspClient client = LspClient.start()) {
      client.initialize(
          "{capabilities: {}, rootUri: 'file://" + home.toString().replace("%", "%25") + "'}");
      for (String uri :
          List.of(
              "file://" + raw,
              "file://localhost" + raw,
              "FILE:" + raw,
              Path.of(raw).toUri().toString())) {
        client.tell(
            "textDocument/didOpen",
            "{textDocument: {uri: '%s', languageId: mfrp, version: 1, text: 'module M out o use Lib node o = k'}}",
            uri);
        String found =
            client
                .request(
                    "textDocument/definition",
                    LspClient.json(
                        "{textDocument: {uri: '%s'}, %s}", uri, LspClient.position(0, 32)))
                .toString();
        assertTrue(found.contains(home.resolve("Lib.mfrp").toUri().toString()), uri + " " + found);
        client.tell("textDocument/didClose", "{textDocument: {uri: '%s'}}", uri);
      }
    }
  }

  @Test
  void aPlainClientGetsOnlyWhatItKnows() throws Exception {
    Path file = Programs.write(folder, "module M out o\ntype T = A | B\nnode o = o@last + 1");
    try (LspClient client = LspClient.start()) {
      String offered = client.initialize("{capabilities: {}}").toString();
      assertTrue(offered.contains("\"renameProvider\":true"), offered);

      String symbols = client.ask("documentSymbol", file, "").toString();
      assertTrue(symbols.contains("\"containerName\":\"M\""), symbols);
      assertFalse(
          symbols.contains("children") || symbols.matches(".*\"kind\":(19|2\\d).*"), symbols);

      String range = "range: {start: {line: 2, character: 0}, end: {line: 2, character: 19}}, ";
      assertEquals(
          "[]",
          client
              .ask("codeAction", file, range + "context: {diagnostics: [], only: [source]}")
              .toString());
      JsonObject command =
          client
              .ask("codeAction", file, range + "context: {diagnostics: []}")
              .getAsJsonArray()
              .get(0)
              .getAsJsonObject();
      assertTrue(offered.contains(command.get("command").getAsString()), offered);
      client.request("workspace/executeCommand", command);
      assertTrue(client.messages.take().contains("init["));
    }
  }

  @Test
  void endsWithItsClient() throws Exception {
    Process editor = new ProcessBuilder("cat").start();
    try (LspClient client = LspClient.start("--clientProcessId=" + editor.pid())) {
      client.initialize("{capabilities: {}}");
      editor.destroy();
      assertEquals(1, client.awaitEnd());
    }
  }

  private static int codeOf(LspClient client, String method, String parameters) {
    Throwable refusal =
        assertThrows(
                ExecutionException.class, () -> client.request(method, LspClient.json(parameters)))
            .getCause();
    return ((ResponseErrorException) refusal).getResponseError().getCode();
  }
}
