package org.frp.lang.ide.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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

  private final List<Path> givenIncludePath;
  private LanguageClient client;

  private Server(List<Path> includePath) {
    givenIncludePath =
        includePath.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    buffers.setIncludePath(givenIncludePath);
  }

  /**
   * Serves one client until it exits or closes the stream. Returns whether it asked to shut down
   * first. The client's settings can add to the include path.
   *
   * @param clientProcess null, or a process whose end is the server's too
   */
  public static boolean serve(
      InputStream in, OutputStream out, List<Path> includePath, Long clientProcess) {
    Server server = new Server(includePath);
    ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
    LifeCycle lifeCycle = new LifeCycle();
    server.endWith(clientProcess);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .setExceptionHandler(LifeCycle::errorOf)
            .wrapMessages(lifeCycle::wrap)
            .create();
    server.client = launcher.getRemoteProxy();
    server.requests.connect(server.client);
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> server.endAfter(listening));
    server.ended.join();

    threads.shutdownNow();
    return lifeCycle.isShutDown();
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "frp-lsp");
    thread.setDaemon(true);
    return thread;
  }

  /** A process that cannot be seen from here may be outside a container, and alive. */
  private void endWith(Number process) {
    Optional.ofNullable(process)
        .flatMap(id -> ProcessHandle.of(id.longValue()))
        .ifPresent(found -> found.onExit().thenRun(this::exit));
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
    endWith(params.getProcessId());
    rootsOf(params).forEach(buffers::addRoot);
    requests.abilities = Abilities.of(params.getCapabilities());
    configure(params.getInitializationOptions());
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "@", "*")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setCodeActionProvider(true);
    if (!requests.abilities.takesEditsInActions()) {
      offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixActions.COMMAND)));
    }
    offered.setRenameProvider(
        requests.abilities.preparesRenames()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("\n", List.of("}")));
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(Translation.TOKEN_TYPES, List.of()), true));
    return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("frp")));
  }

  @SuppressWarnings("deprecation") // Older clients send only rootUri.
  private static List<String> rootsOf(InitializeParams params) {
    return params.getWorkspaceFolders() == null
        ? Stream.ofNullable(params.getRootUri()).toList()
        : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList();
  }

  /** Takes {@code includePath}, a list of folders, if the settings have it. */
  private void configure(Object settings) {
    if (!(settings instanceof JsonObject object && object.has("includePath"))) {
      return;
    }
    List<Path> folders = new ArrayList<>(givenIncludePath);
    JsonElement listed = object.get("includePath");
    for (JsonElement entry : listed instanceof JsonArray array ? array : List.of(listed)) {
      folderOf(entry)
          .ifPresentOrElse(
              folders::add,
              () ->
                  client.showMessage(
                      new MessageParams(
                          MessageType.Warning,
                          "frp: includePath names " + entry + ", which is no folder")));
    }
    buffers.setIncludePath(folders);
  }

  private Optional<Path> folderOf(JsonElement entry) {
    try {
      return Optional.of(entry)
          .filter(JsonElement::isJsonPrimitive)
          .map(name -> buffers.base().resolve(name.getAsString()).normalize())
          .filter(Files::isDirectory);
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }

  @Override
  public void initialized(InitializedParams params) {
    if (requests.abilities.watchesFiles()) {
      var sources = new FileSystemWatcher(Either.forLeft("**/*.{mfrp,scm}"));
      client.registerCapability(
          new RegistrationParams(
              List.of(
                  new Registration(
                      "sources",
                      "workspace/didChangeWatchedFiles",
                      new DidChangeWatchedFilesRegistrationOptions(List.of(sources))))));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {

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
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!FixActions.COMMAND.equals(params.getCommand())
        || params.getArguments() == null
        || params.getArguments().size() != 1
        || !(params.getArguments().get(0) instanceof JsonObject json)) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, "frp has no such command", null));
    }
    WorkspaceEdit edit =
        new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
    return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(applied -> null);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject settings) {
      requests.change(() -> configure(settings.get("frp")));
    }
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> buffers.removeRoot(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> buffers.addRoot(folder.getUri()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    requests.change(buffers::forget);
  }
}
