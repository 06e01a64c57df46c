package org.frp.lang.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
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
import org.eclipse.lsp4j.PublishDiagnosticsParams;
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
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Formatter;
import org.frp.lang.ide.Proposal;
import org.frp.lang.parser.Span;
import org.frp.lang.util.UserError;

/** Answers what a client asks about its documents, one message at a time and in order. */
final class Requests implements TextDocumentService {
  volatile boolean snippets;
  private final Buffers buffers;
  private final Executor worker = Executors.newSingleThreadExecutor(Server::daemon);
  private final AtomicInteger changesWaiting = new AtomicInteger();
  private LanguageClient client;

  /** A place that a request is about. */
  private record At(Path path, Document document, Positions positions, int offset) {}

  Requests(Buffers buffers) {
    this.buffers = buffers;
  }

  void connect(LanguageClient remote) {
    client = remote;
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
          Path path = Buffers.path(id.getUri());
          Document document = buffers.document(path);
          Positions positions = new Positions(document.text());
          return work.apply(
              new At(path, document, positions, position == null ? 0 : positions.offset(position)));
        });
  }

  /** Of several changes in a row, only the last is checked. */
  void change(Runnable change) {
    changesWaiting.incrementAndGet();
    worker.execute(
        () -> {
          boolean isLast = changesWaiting.decrementAndGet() == 0;
          change.run();
          for (Path path : isLast ? buffers.open() : Set.<Path>of()) {
            Document document = buffers.document(path);
            Positions positions = new Positions(document.text());
            client.publishDiagnostics(
                new PublishDiagnosticsParams(
                    buffers.uri(path),
                    document.diagnostics().stream()
                        .map(diagnostic -> Translation.diagnostic(diagnostic, positions))
                        .toList()));
          }
        });
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    change(
        () -> buffers.set(params.getTextDocument().getUri(), params.getTextDocument().getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    change(
        () ->
            params
                .getContentChanges()
                .forEach(whole -> buffers.set(params.getTextDocument().getUri(), whole.getText())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    change(
        () -> {
          buffers.set(params.getTextDocument().getUri(), null);
          client.publishDiagnostics(
              new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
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
                  IntStream.range(0, proposals.size())
                      .mapToObj(
                          rank ->
                              Translation.item(
                                  proposals.get(rank), rank, at.offset(), at.positions(), snippets))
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
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        params.getPosition(),
        at -> {
          Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
          at.document()
              .rename(at.offset(), params.getNewName(), buffers.project(at.path()))
              .forEach(
                  (file, edits) ->
                      changes.put(
                          buffers.uri(file),
                          new Positions(buffers.document(file).text()).edits(edits)));
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        params.getRange().getStart(),
        at -> {
          int end = at.positions().offset(params.getRange().getEnd());
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          at.document().diagnostics().stream()
              .filter(
                  found -> found.offset() <= end && at.offset() <= found.offset() + found.length())
              .forEach(
                  found ->
                      at.document()
                          .fixes(found)
                          .forEach(
                              fix -> {
                                CodeAction action = new CodeAction(fix.title());
                                action.setKind(CodeActionKind.QuickFix);
                                action.setDiagnostics(
                                    List.of(Translation.diagnostic(found, at.positions())));
                                action.setEdit(
                                    new WorkspaceEdit(
                                        Map.of(
                                            params.getTextDocument().getUri(),
                                            at.positions().edits(fix.edits()))));
                                actions.add(Either.forRight(action));
                              }));
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        null,
        at ->
            at.document().outline().stream()
                .map(
                    entry ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Translation.symbol(entry, at.positions())))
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
