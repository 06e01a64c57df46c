package org.frp.lang.tests.ide;

import static org.frp.lang.tests.ide.LspClient.position;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each feature of {@code frp lsp}, on buffers that are not saved. One server answers all tests. */
class LanguageServerTest {
  private static final String TOOLS =
      "material Tools\n# Doubles it.\nfunc twice(x : Int) = x * 2\n";
  private static final String USER =
      "module M in speed : Int out o use Tools\nnode o = twice(speed) +\n  abs(speed)\n";

  @TempDir static Path workspace;
  private static LspClient client;
  private static JsonObject offered;

  private Path file;
  private Path tools;

  @BeforeAll
  static void start() throws Exception {
    client = LspClient.start();
    String parameters =
        """
        {workspaceFolders: [{uri: '%s', name: tests}], capabilities: {
          textDocument: {completion: {completionItem: {snippetSupport: true}}, rename: {prepareSupport: true},
            codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}},
            documentSymbol: {hierarchicalDocumentSymbolSupport: true}},
          workspace: {workspaceEdit: {documentChanges: true, resourceOperations: [rename]},
                      didChangeWatchedFiles: {dynamicRegistration: true}}}}
        """;
    offered =
        client
            .initialize(parameters.formatted(workspace.toUri()))
            .getAsJsonObject()
            .getAsJsonObject("capabilities");
  }

  @AfterAll
  static void stop() throws IOException {
    client.close();
  }

  /** Each test has a folder of its own, with the same names as the others. */
  @BeforeEach
  void open() throws IOException {
    Path folder = Files.createTempDirectory(workspace, "部品 ");
    tools = Programs.write(folder, TOOLS);
    file = Programs.write(folder, "module M");
    client.type(file, USER);
  }

  @AfterEach
  void close() {
    client.closeBuffer(file);
  }

  /** The values of all members with a name, at any depth. */
  private static List<JsonElement> all(JsonElement json, String name) {
    List<JsonElement> found = new ArrayList<>();
    if (json instanceof JsonArray array) {
      array.forEach(element -> found.addAll(all(element, name)));
    } else if (json instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, value) -> found.addAll(key.equals(name) ? List.of(value) : all(value, name)));
    }
    return found;
  }

  private static List<String> strings(JsonElement json, String name) {
    return all(json, name).stream().map(JsonElement::getAsString).toList();
  }

  /** Each range as {@code line:character-line:character}. */
  private static List<String> ranges(JsonElement json) {
    return all(json, "range").stream().map(LanguageServerTest::range).toList();
  }

  private static String range(JsonElement range) {
    return Stream.of("start", "end")
        .map(end -> range.getAsJsonObject().getAsJsonObject(end))
        .map(at -> at.get("line") + ":" + at.get("character"))
        .collect(Collectors.joining("-"));
  }

  @Test
  void diagnosticsFollowTheTextAndCountUtf16Units() throws Exception {
    client.type(file, "module M out o\r\nnode o = { 𠮷 = 1, 𠮷 + qqqq }");
    var found = client.awaitDiagnostics(file, 1).get(0);
    assertEquals("undefined-name", found.getCode().getLeft());
    assertEquals(new Range(new Position(1, 24), new Position(1, 28)), found.getRange());
    client.closeBuffer(file);
    client.awaitDiagnostics(file, 0);
  }

  @Test
  void diagnosticsPointToTheOtherPlace() throws Exception {
    client.type(file, "module M out o\nnode o = 1\nnode o = 2");
    var other =
        client.awaitDiagnostics(file, 1).get(0).getRelatedInformation().get(0).getLocation();
    assertEquals(1, other.getRange().getStart().getLine());
  }

  @Test
  void changeInAMaterialRechecksItsUser() throws Exception {
    client.awaitDiagnostics(file, 0);
    client.type(tools, "material Tools");
    assertTrue(client.awaitDiagnostics(file, 1).toString().contains("twice"));
    client.closeBuffer(tools);
    client.awaitDiagnostics(file, 0);
    assertTrue(client.messages.peek().contains("workspace/didChangeWatchedFiles"));
    Files.delete(tools);
    client.tell(
        "workspace/didChangeWatchedFiles", "{changes: [{uri: '%s', type: 3}]}", tools.toUri());
    assertTrue(client.awaitDiagnostics(file, 1).toString().contains("cannot find Tools.mfrp"));
  }

  @Test
  void completesHalfTypedTextWithTypesCommentsAndTemplates() throws Exception {
    client.type(file, "module M out o use Tools\nfun\nnode o = (tw");
    JsonElement names = client.ask("completion", file, position(2, 12));
    assertEquals(List.of("twice"), strings(names, "label"));
    assertEquals(List.of("(Int) -> Int"), strings(names, "detail"));
    assertEquals(List.of("Doubles it."), strings(names, "documentation"));
    assertEquals(List.of("2:10-2:12"), ranges(names));
    assertEquals(
        List.of("func ${1:name}(${2:x}) = $0"),
        strings(client.ask("completion", file, position(1, 3)), "newText"));
  }

  @Test
  void completesAndChecksScenarios() throws Exception {
    Programs.write(file.getParent(), "module Lamp in push : Bool out lit node lit = push");
    Path scenario = file.resolveSibling("lamp.tokio");
    client.type(scenario, ":- module('Lamp').\nholds s given *");
    assertEquals(
        List.of("push", "lit"),
        strings(client.ask("completion", scenario, position(1, 15)), "label"));
    assertEquals(1, client.awaitDiagnostics(scenario, 1).get(0).getRange().getStart().getLine());
  }

  @Test
  void offersQuickFixes() throws Exception {
    client.type(file, "module M in speed : Int out o\nnode o = sped");
    JsonElement actions =
        client.ask(
            "codeAction",
            file,
            "range: {start: {line: 1, character: 10}, end: {line: 1, character: 10}}, context:"
                + " {diagnostics: []}");
    assertEquals(List.of("Change to speed"), strings(actions, "title"));
    assertEquals(List.of("speed"), strings(actions, "newText"));
    assertEquals(List.of("1:9-1:13"), ranges(all(actions, "edit").get(0)));
  }

  @Test
  void hovers() throws Exception {
    assertEquals(
        List.of("function twice : (Int) -> Int\n\nDoubles it."),
        strings(client.ask("hover", file, position(1, 10)), "value"));
    assertTrue(client.ask("hover", file, position(99, Integer.MAX_VALUE)).isJsonNull());
  }

  @Test
  void goesToDefinitionsInMaterialsAndInStd() throws Exception {
    JsonElement own = client.ask("definition", file, position(1, 10));
    assertEquals(List.of(tools.toUri().toString()), strings(own, "uri"));
    assertEquals(List.of("2:5-2:10"), ranges(own));
    JsonElement standard = client.ask("definition", file, position(2, 3));
    List<String> lines = Files.readAllLines(Path.of(URI.create(strings(standard, "uri").get(0))));
    assertTrue(lines.get(all(standard, "line").get(0).getAsInt()).contains("func abs("));
  }

  @Test
  void findsReferencesInClosedFiles() throws Exception {
    Programs.write(file.getParent(), "material More use Tools\ndata k = twice(1)");
    String where = position(1, 10) + ", context: {includeDeclaration: %s}";
    assertEquals(
        Set.of("1:9-1:14", "2:5-2:10"),
        Set.copyOf(ranges(client.ask("references", file, where.formatted(true)))));
    assertEquals(
        List.of("1:9-1:14", "1:9-1:14"),
        ranges(client.ask("references", file, where.formatted(false))));
  }

  @Test
  void marksOccurrences() throws Exception {
    assertEquals(
        List.of("0:12-0:17", "1:15-1:20", "2:6-2:11"),
        ranges(client.ask("documentHighlight", file, position(2, 7))));
  }

  @Test
  void renamesAcrossFilesOrRefuses() throws Exception {
    assertEquals("1:9-1:14", range(client.ask("prepareRename", file, position(1, 10))));
    JsonObject changes =
        client
            .ask("rename", file, position(1, 10) + ", newName: dual")
            .getAsJsonObject()
            .getAsJsonObject("changes");
    assertEquals(Set.of(file.toUri().toString(), tools.toUri().toString()), changes.keySet());
    assertEquals(List.of("2:5-2:10"), ranges(changes.get(tools.toUri().toString())));
    assertTrue(refusal("rename", position(1, 10) + ", newName: abs").contains("would clash"));
    assertTrue(refusal("prepareRename", position(2, 3)).contains("belongs to Std"));
  }

  private String refusal(String question, String more) {
    return assertThrows(ExecutionException.class, () -> client.ask(question, file, more))
        .getMessage();
  }

  @Test
  void renamingAMaterialEditsAndThenMovesItsFile() throws Exception {
    JsonArray steps =
        client
            .ask("rename", file, position(0, 36) + ", newName: Kit")
            .getAsJsonObject()
            .getAsJsonArray("documentChanges");
    assertEquals(List.of("0:34-0:39", "0:9-0:14"), ranges(steps));
    assertEquals(
        LspClient.json(
            "{kind: rename, oldUri: '%s', newUri: '%s'}",
            tools.toUri(), tools.resolveSibling("Kit.mfrp").toUri()),
        steps.get(2));
  }

  @Test
  void outlinesAndFolds() throws Exception {
    assertEquals(
        List.of("M", "speed", "o", "o"), strings(client.ask("documentSymbol", file, ""), "name"));
    assertEquals(
        "[{\"startLine\":1,\"endLine\":2}]", client.ask("foldingRange", file, "").toString());
  }

  @Test
  void coloursNamesByTheirMeaning() throws Exception {
    client.type(file, "material M\ndata k = abs(1) # why");
    JsonArray legend = all(offered, "tokenTypes").get(0).getAsJsonArray();
    JsonArray data =
        all(client.ask("semanticTokens/full", file, ""), "data").get(0).getAsJsonArray();
    assertEquals(
        List.of("keyword", "namespace", "keyword", "enumMember", "function", "number", "comment"),
        IntStream.range(0, data.size() / 5)
            .mapToObj(i -> legend.get(data.get(5 * i + 3).getAsInt()).getAsString())
            .toList());
  }

  @Test
  void formatsAllButBrokenText() throws Exception {
    String options = "options: {tabSize: 2, insertSpaces: true}";
    client.type(file, "material M\ndata k=1 # kept");
    assertEquals(
        List.of("material M\ndata k = 1 # kept\n"),
        strings(client.ask("formatting", file, options), "newText"));
    client.type(file, "material M\ndata k=(");
    assertEquals(new JsonArray(), client.ask("formatting", file, options));
  }

  @Test
  void indentsANewLineAndAClosingBrace() throws Exception {
    client.type(file, "module M out o\n  node o =\n ");
    JsonElement edits =
        client.ask("onTypeFormatting", file, position(2, 1) + ", ch: '\\n', options: {tabSize: 2}");
    assertEquals(List.of("2:0-2:1"), ranges(edits));
    assertEquals(List.of("    "), strings(edits, "newText"));
    client.type(file, "material M\n data k = { # {\n    1\n    }");
    edits =
        client.ask("onTypeFormatting", file, position(3, 5) + ", ch: '}', options: {tabSize: 2}");
    assertEquals(List.of("3:0-3:4"), ranges(edits));
    assertEquals(List.of(" "), strings(edits, "newText"));
  }

  @Test
  void servesABufferThatIsNoFile() throws Exception {
    String buffer = "uri: 'untitled:Untitled-1'";
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {%s, version: 1, text: 'material M data k = 1'}}",
        buffer);
    assertEquals(
        List.of("constant k : Int"),
        strings(
            client.request(
                "textDocument/hover",
                LspClient.json("{textDocument: {%s}, %s}", buffer, position(0, 16))),
            "value"));
  }
}
