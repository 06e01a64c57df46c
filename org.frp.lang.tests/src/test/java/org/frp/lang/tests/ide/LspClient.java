package org.frp.lang.tests.ide;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;
import org.frp.lang.cli.Main;

/** Starts {@code frp lsp}, and talks to it over its standard streams as an editor does. */
public final class LspClient implements AutoCloseable {
  private static final int PATIENCE_MINUTES = 2;

  /** Leaves each answer as the JSON that was sent. */
  private static final class PlainLauncher extends Launcher.Builder<LanguageServer> {
    @Override
    protected Map<String, JsonRpcMethod> getSupportedMethods() {
      Map<String, JsonRpcMethod> methods = new HashMap<>(super.getSupportedMethods());
      for (String name : ServiceEndpoints.getSupportedMethods(LanguageServer.class).keySet()) {
        methods.put(name, JsonRpcMethod.request(name, JsonElement.class, JsonObject.class));
      }
      return methods;
    }
  }

  final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Process process;
  private final Endpoint server;
  private final Map<Path, Integer> versions = new HashMap<>();

  public LspClient(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Launcher<LanguageServer> launcher =
        new PlainLauncher()
            .setLocalService(this)
            .setRemoteInterface(LanguageServer.class)
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(threads)
            .create();
    launcher.startListening();
    server = launcher.getRemoteEndpoint();
  }

  /** A server on the tests' own classes. */
  static LspClient start(String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp"));
    command.addAll(List.of(options));
    return new LspClient(command);
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void publish(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @JsonNotification("window/showMessage")
  public void show(JsonObject message) {
    messages.add(message.get("message").getAsString());
  }

  @JsonRequest("client/registerCapability")
  public CompletableFuture<Void> register(JsonObject registrations) {
    messages.add(registrations.toString());
    return CompletableFuture.completedFuture(null);
  }

  @JsonRequest("workspace/applyEdit")
  public CompletableFuture<JsonObject> apply(JsonObject edit) {
    messages.add(edit.toString());
    return CompletableFuture.completedFuture(json("{applied: true}"));
  }

  /** Parameters are JSON in Gson's lenient form, with arguments as for {@code formatted}. */
  static JsonObject json(String form, Object... arguments) {
    return JsonParser.parseString(form.formatted(arguments)).getAsJsonObject();
  }

  public JsonElement initialize(String parameters) throws Exception {
    JsonElement offered = request("initialize", json("%s", parameters));
    tell("initialized", "{}");
    return offered;
  }

  JsonElement request(String method, JsonObject parameters) throws Exception {
    return new Gson()
        .toJsonTree(server.request(method, parameters).get(PATIENCE_MINUTES, TimeUnit.MINUTES));
  }

  void tell(String method, String form, Object... arguments) {
    server.notify(method, json(form, arguments));
  }

  /** Asks about a document; {@code more} holds the other members of the parameters. */
  public JsonElement ask(String question, Path file, String more) throws Exception {
    return request(
        "textDocument/" + question,
        json("{textDocument: {uri: '%s'}%s}", file.toUri(), more.isEmpty() ? "" : ", " + more));
  }

  public static String position(int line, int character) {
    return "position: {line: " + line + ", character: " + character + "}";
  }

  /** Opens a buffer with this text, or changes it if it is open. */
  public void type(Path file, String text) {
    int version = versions.merge(file, 1, Integer::sum);
    JsonPrimitive quoted = new JsonPrimitive(text);
    if (version == 1) {
      tell(
          "textDocument/didOpen",
          "{textDocument: {uri: '%s', languageId: mfrp, version: 1, text: %s}}",
          file.toUri(),
          quoted);
    } else {
      tell(
          "textDocument/didChange",
          "{textDocument: {uri: '%s', version: %d}, contentChanges: [{text: %s}]}",
          file.toUri(),
          version,
          quoted);
    }
  }

  void closeBuffer(Path file) {
    versions.remove(file);
    tell("textDocument/didClose", "{textDocument: {uri: '%s'}}", file.toUri());
  }

  /** Waits until the buffer as it now stands has so many diagnostics. */
  public List<Diagnostic> awaitDiagnostics(Path file, int count) throws InterruptedException {
    List<Diagnostic> seen = null;
    while (seen == null || seen.size() != count) {
      PublishDiagnosticsParams next = published.poll(PATIENCE_MINUTES, TimeUnit.MINUTES);
      if (next == null) {
        throw new AssertionError("waited in vain for " + count + " diagnostics; saw " + seen);
      }
      if (next.getUri().equals(file.toUri().toString())
          && Objects.equals(next.getVersion(), versions.get(file))) {
        seen = next.getDiagnostics();
      }
    }
    return seen;
  }

  /** The server's exit status. */
  int exit() throws InterruptedException {
    server.notify("exit", null);
    return awaitEnd();
  }

  int awaitEnd() throws InterruptedException {
    process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    return process.exitValue();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process
        .onExit()
        .completeOnTimeout(process, PATIENCE_MINUTES, TimeUnit.MINUTES)
        .join()
        .destroy();
    threads.shutdown();
  }
}
