package org.frp.lang.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.Renaming;
import org.frp.lang.parser.Span;
import org.frp.lang.util.UserError;

/** Answers what a client asks about its documents, one message at a time and in order. */
final class Requests implements TextDocumentService {
  /** A longer list is cut; the client asks again as the word grows. */
  private static final int MOST_PROPOSALS = 250;

  volatile Abilities abilities = Abilities.of(null);
  private final Buffers buffers;
  private final Executor worker = Executors.newSingleThreadExecutor(Server::daemon);
  private Publisher publisher;

  /** A place that a request is about. */
  private record At(Path path, Document document, Positions positions, int offset) {}

  Requests(Buffers buffers) {
    this.buffers = buffers;
  }

  void connect(LanguageClient client) {
    publisher = new Publisher(buffers, client, worker);
  }

  <T> CompletableFuture<T> answer(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return work.get();
          } catch (UserError refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          }
        },
        worker);
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Position position, Function<At, T> work) {
    return answer(
        () -> {
          Path path = Addresses.path(id.getUri());
          Document document = buffers.document(path);
          Positions positions = new Positions(document.text());
          return work.apply(
              new At(path, document, positions, position == null ? 0 : positions.offset(position)));
        });
  }

  /** Makes a change that may bear on any open file. */
  void change(Runnable change) {
    worker.execute(
        () -> {
          change.run();
          publisher.changed(null);
        });
  }

  private void edit(Buffers.Buffer buffer) {
    worker.execute(
        () -> {
          buffers.set(buffer);
          publisher.changed(Addresses.path(buffer.uri()));
        });
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    var opened = params.getTextDocument();
    edit(new Buffers.Buffer(opened.getUri(), opened.getVersion(), opened.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    var id = params.getTextDocument();
    params
        .getContentChanges()
        .forEach(
            whole ->
                edit(
                    new Buffers.Buffer(
                        id.getUri(),
                        Objects.requireNonNullElse(id.getVersion(), 0),
                        whole.getText())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    worker.execute(
        () -> {
          buffers.close(params.getTextDocument().getUri());
          publisher.closed(params.getTextDocument().getUri());
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    change(buffers::forget);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at -> {
          List<Proposal> proposals = at.document().complete(at.offset());
          return Either.forRight(
              new CompletionList(
                  true,
                  IntStream.range(0, Math.min(proposals.size(), MOST_PROPOSALS))
                      .mapToObj(
                          rank ->
                              Translation.item(
                                  proposals.get(rank),
                                  rank,
                                  at.offset(),
                                  at.positions(),
                                  abilities))
                      .toList()));
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at ->
            at.document()
                .hover(at.offset())
                .map(
                    found ->
                        new Hover(
                            new MarkupContent(
                                MarkupKind.PLAINTEXT,
                                (found.signature() + "\n\n" + found.documentation()).strip())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at ->
            Either.forLeft(
                at.document().definition(at.offset()).stream()
                    .map(found -> locate(found.file(), found.span()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at -> {
          var skipped =
              params.getContext().isIncludeDeclaration()
                  ? null
                  : at.document().definition(at.offset()).orElse(null);
          return at.document().references(at.offset(), buffers.project(at.path())).stream()
              .filter(found -> !found.equals(skipped))
              .map(found -> locate(found.file(), found.span()))
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at ->
            at.document().occurrences(at.offset()).stream()
                .map(span -> new DocumentHighlight(at.positions().range(span)))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at -> Either3.forFirst(at.positions().range(at.document().nameToRename(at.offset()))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at -> {
          Set<Path> project = buffers.project(at.path());
          return Translation.workspaceEdit(
              abilities.renamesFiles()
                  ? at.document().renaming(at.offset(), params.getNewName(), project)
                  : new Renaming(
                      at.document().rename(at.offset(), params.getNewName(), project), Map.of()),
              buffers);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at -> FixActions.of(params, at.document(), buffers, abilities));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at ->
            at.document().outline().stream()
                .map(entry -> Translation.symbol(entry, at.positions(), abilities))
                .<Either<SymbolInformation, DocumentSymbol>>flatMap(
                    symbol ->
                        abilities.nestsSymbols()
                            ? Stream.of(Either.forRight(symbol))
                            : Translation.flat(symbol, null, params.getTextDocument().getUri())
                                .map(Either::forLeft))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at ->
            at.document().folds().stream()
                .map(at.positions()::range)
                .map(
                    range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at ->
            Formatter.format(at.document().text()).stream()
                .filter(formatted -> !formatted.equals(at.document().text()))
                .map(
                    formatted ->
                        new TextEdit(
                            at.positions().range(new Span(0, at.document().text().length())),
                            formatted))
                .toList());
  }

  /** Indents the line that has just been opened, or that a closing brace starts. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams params) {
    int line = params.getPosition().getLine();
    return answer(
        params.getTextDocument(),
        new Position(line, 0),
        at -> {
          String text = at.document().text();
          int end = at.offset();
          while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
            end++;
          }
          if (params.getCh().equals("}")) {
            return at.positions()
                .edits(
                    Formatter.alignClosingBrace(text, end)
                        .filter(edit -> text.startsWith("}", edit.offset() + edit.length()))
                        .stream()
                        .toList());
          }
          int above = at.positions().offset(new Position(line - 1, Integer.MAX_VALUE));
          return line == 0
              ? List.of()
              : List.of(
                  new TextEdit(
                      at.positions().range(new Span(at.offset(), end - at.offset())),
                      Formatter.indentAfter(text, above)));
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at -> Translation.tokens(at.document().colours(), at.positions()));
  }

  private Location locate(Path file, Span span) {
    return new Location(
        buffers.uri(file), new Positions(buffers.document(file).text()).range(span));
  }
}
