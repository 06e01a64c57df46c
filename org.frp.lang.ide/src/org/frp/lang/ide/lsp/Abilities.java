package org.frp.lang.ide.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What a client says that it can do. */
record Abilities(JsonElement capabilities) {
  static Abilities of(ClientCapabilities client) {
    return new Abilities(new MessageJsonHandler(Map.of()).getGson().toJsonTree(client));
  }

  boolean snippets() {
    return has("textDocument.completion.completionItem.snippetSupport");
  }

  boolean renamesFiles() {
    return at("workspace.workspaceEdit.resourceOperations") instanceof JsonArray offered
        && offered.contains(new JsonPrimitive("rename"));
  }

  boolean watchesFiles() {
    return has("workspace.didChangeWatchedFiles.dynamicRegistration");
  }

  boolean preparesRenames() {
    return has("textDocument.rename.prepareSupport");
  }

  boolean takesEditsInActions() {
    return has("textDocument.codeAction.codeActionLiteralSupport");
  }

  boolean nestsSymbols() {
    return has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  /** A client that lists no kinds knows only those of the protocol's first version. */
  CompletionItemKind known(CompletionItemKind kind) {
    boolean isOld = kind.getValue() <= CompletionItemKind.Reference.getValue();
    return isOld || has("textDocument.completion.completionItemKind.valueSet")
        ? kind
        : CompletionItemKind.Value;
  }

  SymbolKind known(SymbolKind kind) {
    boolean isOld = kind.getValue() <= SymbolKind.Array.getValue();
    return isOld || has("textDocument.documentSymbol.symbolKind.valueSet")
        ? kind
        : SymbolKind.Field;
  }

  private boolean has(String path) {
    JsonElement found = at(path);
    return found != null && !found.equals(new JsonPrimitive(false));
  }

  private JsonElement at(String path) {
    JsonElement found = capabilities;
    for (String name : path.split("\\.")) {
      found = found instanceof JsonObject object ? object.get(name) : null;
    }
    return found;
  }
}
