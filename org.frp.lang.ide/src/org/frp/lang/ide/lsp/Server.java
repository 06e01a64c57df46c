package org.frp.lang.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life cycle of the language server. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Buffers buffers = new Buffers();
  private final Requests requests = new Requests(buffers);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server() {}

  /**
   * Serves one client until it exits or closes the stream. Returns whether it asked to shut down
   * first.
   */
  public static boolean serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
    server.requests.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> server.endAfter(listening));
    server.ended.join();
    threads.shutdownNow();
    return server.shutDown;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "frp-lsp");
    thread.setDaemon(true);
    return thread;
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
      ended.complete(null);
    } catch (InterruptedException | ExecutionException broken) {
      ended.complete(null);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional.ofNullable(params.getWorkspaceFolders())
        .orElse(List.of())
        .forEach(folder -> buffers.addRoot(folder.getUri()));
    requests.snippets =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "@")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setCodeActionProvider(true);
    offered.setRenameProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(Translation.TOKEN_TYPES, List.of()), true));
    return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("frp")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return requests.answer(() -> null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server has no traces to send.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    requests.change(buffers::forget);
  }
}
