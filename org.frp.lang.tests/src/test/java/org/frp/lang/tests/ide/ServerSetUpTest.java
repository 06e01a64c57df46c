package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on how {@code frp lsp} is started and initialised. */
class ServerSetUpTest {
  @TempDir Path folder;

  @Test
  void includePathComesFromTheCommandLineTheOptionsAndTheSettings() throws Exception {
    Programs.write(folder.resolve("one"), "material A data a = 1");
    Programs.write(folder.resolve("two"), "material B data b = 1");
    Programs.write(folder.resolve("three"), "material C data c = 1");
    Path file = folder.resolve("M.mfrp");
    try (LspClient client = LspClient.start("-I", folder.resolve("one").toString())) {
      client.initialize(
          "{capabilities: {}, rootUri: '"
              + folder.toUri()
              + "', initializationOptions: {includePath: [two, nowhere]}}");
      client.type(file, "module M out o use A, B, C node o = a + b + c");
      assertTrue(client.awaitDiagnostics(file, 1).get(0).toString().contains("cannot find C.mfrp"));
      assertEquals(
          "frp: includePath names \"nowhere\", which is no folder", client.messages.poll());
      client.tell(
          "workspace/didChangeConfiguration", "{settings: {frp: {includePath: [two, three]}}}");
      client.awaitDiagnostics(file, 0);
      assertEquals(1, client.exit(), "an exit without a shutdown");
    }
  }

  @Test
  void plainClientGetsNoSnippetsAndNoFileMoves() throws Exception {
    Path file = Programs.write(folder, "module M out o\nnode o = 1\nfun");
    try (LspClient client = LspClient.start("--stdio")) {
      client.initialize("{capabilities: {}}");
      assertTrue(
          client
              .ask("completion", file, LspClient.position(2, 3))
              .toString()
              .contains("\"func name(x) = \""));
      client.type(file, "module M out o\nnode o = 1");
      String refusal =
          assertThrows(
                  ExecutionException.class,
                  () -> client.ask("rename", file, LspClient.position(0, 7) + ", newName: N"))
              .getMessage();
      assertTrue(refusal.contains("cannot rename files"), refusal);
      client.request("shutdown", null);
      assertEquals(0, client.exit());
    }
  }
}
