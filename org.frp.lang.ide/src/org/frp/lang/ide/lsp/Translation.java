package org.frp.lang.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Colours;
import org.frp.lang.ide.Kind;
import org.frp.lang.ide.Outline;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Span;

/** The services' answers in the protocol's terms. */
final class Translation {
  /** How the protocol shows a kind. */
  private record Look(String token, CompletionItemKind item, SymbolKind symbol) {}

  static final List<String> TOKEN_TYPES =
      Arrays.stream(Kind.values()).map(kind -> look(kind).token()).distinct().toList();

  /** Gives all ranks the same number of digits. */
  private static final int SORT_BASE = 10_000;

  private Translation() {}

  private static Look look(Kind kind) {
    return switch (kind) {
      case MODULE -> new Look("namespace", CompletionItemKind.Module, SymbolKind.Module);
      case INPUT, OUTPUT -> new Look("property", CompletionItemKind.Property, SymbolKind.Property);
      case DEVICE -> new Look("event", CompletionItemKind.Event, SymbolKind.Event);
      case NODE -> new Look("variable", CompletionItemKind.Variable, SymbolKind.Variable);
      case LOCAL -> new Look("parameter", CompletionItemKind.Variable, SymbolKind.Variable);
      case CONSTANT -> new Look("enumMember", CompletionItemKind.Constant, SymbolKind.Constant);
      case FUNCTION -> new Look("function", CompletionItemKind.Function, SymbolKind.Function);
      case TYPE -> new Look("type", CompletionItemKind.Enum, SymbolKind.Enum);
      case CONSTRUCTOR ->
          new Look("enumMember", CompletionItemKind.EnumMember, SymbolKind.EnumMember);
      case FIELD -> new Look("property", CompletionItemKind.Field, SymbolKind.Field);
      case STATE -> new Look("class", CompletionItemKind.Class, SymbolKind.Class);
      case RESOURCE -> new Look("interface", CompletionItemKind.Interface, SymbolKind.Interface);
      case TASK -> new Look("method", CompletionItemKind.Method, SymbolKind.Method);
      case KEYWORD -> new Look("keyword", CompletionItemKind.Keyword, SymbolKind.Key);
      case TEMPLATE -> new Look("keyword", CompletionItemKind.Snippet, SymbolKind.Key);
      case NUMBER -> new Look("number", CompletionItemKind.Value, SymbolKind.Number);
      case STRING -> new Look("string", CompletionItemKind.Value, SymbolKind.String);
      case COMMENT -> new Look("comment", CompletionItemKind.Text, SymbolKind.String);
      case TEST -> new Look("macro", CompletionItemKind.Text, SymbolKind.String);
    };
  }

  static org.eclipse.lsp4j.Diagnostic diagnostic(
      Diagnostic diagnostic, Positions positions, Buffers buffers) {
    var translated =
        new org.eclipse.lsp4j.Diagnostic(
            positions.range(new Span(diagnostic.offset(), diagnostic.length())),
            diagnostic.message(),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "frp",
            diagnostic.code());
    translated.setRelatedInformation(
        diagnostic.notes().stream()
            .filter(note -> note.file().isAbsolute())
            .map(note -> related(note, buffers))
            .toList());
    return translated;
  }

  private static DiagnosticRelatedInformation related(Diagnostic note, Buffers buffers) {
    Path file = note.file().normalize();
    Range range =
        new Positions(buffers.document(file).text()).range(new Span(note.offset(), note.length()));
    return new DiagnosticRelatedInformation(new Location(buffers.uri(file), range), note.message());
  }

  /** In the form that every client takes, unless a file moves. */
  static WorkspaceEdit workspaceEdit(Renaming renaming, Buffers buffers) {
    Map<String, List<org.eclipse.lsp4j.TextEdit>> changes = new LinkedHashMap<>();
    renaming
        .edits()
        .forEach(
            (file, edits) ->
                changes.put(
                    buffers.uri(file), new Positions(buffers.document(file).text()).edits(edits)));
    if (renaming.moves().isEmpty()) {
      return new WorkspaceEdit(changes);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    changes.forEach(
        (uri, edits) ->
            steps.add(
                Either.forLeft(
                    new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(uri, null),
                        edits.stream()
                            .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                            .toList()))));
    renaming
        .moves()
        .forEach(
            (from, to) ->
                steps.add(Either.forRight(new RenameFile(buffers.uri(from), buffers.uri(to)))));
    return new WorkspaceEdit(steps);
  }

  /** A client without snippets gets each field's default text, or for a template just its word. */
  static CompletionItem item(
      Proposal proposal, int rank, int caret, Positions positions, Abilities client) {
    boolean snippets = client.snippets();
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(client.known(look(proposal.kind()).item()));
    item.setDetail(proposal.detail());
    item.setDocumentation(proposal.documentation());
    item.setSortText(Integer.toString(SORT_BASE + rank));
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    String text =
        snippets
            ? proposal.snippet()
            : proposal.snippet().replaceAll("\\$\\{\\d+:([^}]*)}|\\$\\d+", "$1");
    item.setTextEdit(
        Either.forLeft(
            positions
                .edits(List.of(new TextEdit(proposal.offset(), caret - proposal.offset(), text)))
                .get(0)));
    return item;
  }

  /** The entry and all within it, for a client that nests no symbols. */
  @SuppressWarnings("deprecation") // The protocol has no other form for such a client.
  static Stream<SymbolInformation> flat(DocumentSymbol symbol, String container, String uri) {
    return Stream.concat(
        Stream.of(
            new SymbolInformation(
                symbol.getName(),
                symbol.getKind(),
                new Location(uri, symbol.getRange()),
                container)),
        symbol.getChildren().stream().flatMap(child -> flat(child, symbol.getName(), uri)));
  }

  static DocumentSymbol symbol(Outline.Entry entry, Positions positions, Abilities client) {
    return new DocumentSymbol(
        entry.name(),
        client.known(look(entry.kind()).symbol()),
        positions.range(entry.span()),
        positions.range(entry.nameSpan()),
        entry.detail(),
        entry.children().stream().map(child -> symbol(child, positions, client)).toList());
  }

  static SemanticTokens tokens(List<Colours.Colour> colours, Positions positions) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Colours.Colour colour : colours) {
      Position start = positions.position(colour.span().offset());
      int lineEnd = positions.offset(new Position(start.getLine(), Integer.MAX_VALUE));
      int down = start.getLine() - last.getLine();
      data.addAll(
          List.of(
              down,
              start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
              Math.min(colour.span().end(), lineEnd) - colour.span().offset(),
              TOKEN_TYPES.indexOf(look(colour.kind()).token()),
              0));
      last = start;
    }
    return new SemanticTokens(data);
  }
}
