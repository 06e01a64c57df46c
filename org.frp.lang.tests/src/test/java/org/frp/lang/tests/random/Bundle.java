package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.engine.Replay;

/**
 * The C of many programs in two files, since starting the C compiler costs more than compiling a
 * program. Each program's global names get its number. The executable says that it is ready, reads
 * a number, and runs that program in a fork, which spares the sanitizers' start, until one fails.
 */
final class Bundle {
  static final String MODULES = "modules.c";
  static final String CLIENTS = "clients.c";

  private static final String CLIENT = "frp_replay_client.c";
  private static final String ON_ISSUE = "FRP_ON_ISSUE";

  /** Or a string, which stays as it is. */
  private static final Pattern WORD = Pattern.compile("\"[^\"\n]*+\"|\\w++");

  private static final Pattern OWN_INCLUDE = Pattern.compile("#include \"(?!frp_)");

  private final boolean stepwise;
  private final Map<String, GeneratedFile> runtime = new LinkedHashMap<>();
  private final Set<String> runtimeWords = new HashSet<>();
  private final Set<String> flags = new LinkedHashSet<>();
  private final List<GeneratedFile> headers = new ArrayList<>();
  private final List<String> modules = new ArrayList<>();
  private final StringBuilder clients = new StringBuilder();
  private final List<Integer> withTasks = new ArrayList<>();

  Bundle(boolean stepwise) {
    this.stepwise = stepwise;
  }

  /** Returns the program's number. */
  int add(Program program, Replay replay) {
    CInterface api = new CInterface(program);
    int number = modules.size();
    String settings = stepwise ? "#define " + api.stepMacro() + "\n" : "";
    List<GeneratedFile> own = new ArrayList<>();
    StringBuilder sources = new StringBuilder();
    String client = "";
    for (GeneratedFile file : replay.files()) {
      if (file.name().equals(CLIENT)) {
        client = stepwise ? withOwnLoop(file.text(), api) : file.text();
      } else if (file.name().startsWith("frp_")) {
        share(file);
      } else if (file.name().endsWith(".h")) {
        own.add(file);
      } else {
        sources.append(file.text());
      }
    }
    flags.addAll(replay.flags());
    for (GeneratedFile file : own) {
      String text = numbered(file.text(), program, api, number);
      headers.add(new GeneratedFile(number + file.name(), text, false));
    }
    if (client.contains(ON_ISSUE)) {
      withTasks.add(number);
    }
    modules.add(numbered(settings + sources, program, api, number));
    clients.append(numbered(settings + client, program, api, number));
    return number;
  }

  Set<String> flags() {
    return flags;
  }

  /** The two files, the headers, and the runtime that the programs share. */
  List<GeneratedFile> files() {
    List<GeneratedFile> files = new ArrayList<>(runtime.values());
    files.addAll(headers);
    // So that a module which forgets this header cannot lean on another's.
    String sorted =
        modules.stream()
            .sorted(Comparator.comparing(module -> module.contains("<math.h>")))
            .collect(Collectors.joining());
    files.add(new GeneratedFile(MODULES, sorted, false));
    files.add(new GeneratedFile(CLIENTS, clients + dispatcher(), false));
    return files;
  }

  private void share(GeneratedFile file) {
    if (runtime.putIfAbsent(file.name(), file) == null && file.name().endsWith(".h")) {
      WORD.matcher(file.text()).results().map(MatchResult::group).forEach(runtimeWords::add);
    }
  }

  private String numbered(String text, Program program, CInterface api, int number) {
    Set<String> globals =
        new HashSet<>(List.of("Input", "Output", "frp_replay", ON_ISSUE, api.activate()));
    program.devices().forEach(d -> Hook.of(d).forEach(hook -> globals.add(api.hook(hook, d))));
    for (var resource : api.resourceTypes()) {
      globals.add(resource.name());
      resource.tasks().forEach(task -> globals.add(api.taskName(resource, task)));
    }
    String prefix = program.name() + "_";
    return WORD.matcher(OWN_INCLUDE.matcher(text).replaceAll("#include \"" + number))
        .replaceAll(
            found -> {
              String word = found.group();
              boolean isGlobal =
                  globals.contains(word)
                      || word.startsWith(prefix)
                      || word.startsWith("FRP_TABLES_")
                      || word.equals("FRP_BYTES")
                      || word.startsWith("frp_") && !runtimeWords.contains(word);
              return isGlobal ? word + "_n" + number : Matcher.quoteReplacement(word);
            });
  }

  private String dispatcher() {
    String starts = cases(IntStream.range(0, modules.size()).boxed().toList(), "frp_replay_n%d()");
    String issues = cases(withTasks, ON_ISSUE + "_n%d(task)");
    return """
    #include <sys/wait.h>
    #include <unistd.h>
    static unsigned long long chosen;
    void frp_replay(void) {
        for (int status = 0; status == 0;) {
            frp_replay_put_word(0);
            frp_replay_put('\\n');
            chosen = frp_replay_get_word();
            if (fork() == 0) {
                alarm(120);
                switch (chosen) { %s }
                _exit(1);
            }
            if (wait(&status) < 0) _exit(1);
            if (status != 0) _exit(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
        }
    }
    #ifdef FRP_ON_ISSUE
    void FRP_ON_ISSUE(const char *task) { switch (chosen) { %s } }
    #endif
    #ifdef __cplusplus
    extern "C"
    #endif
    const char *__asan_default_options(void) { return "detect_leaks=0"; }
    """
        .formatted(starts, issues);
  }

  private static String cases(List<Integer> numbers, String call) {
    return numbers.stream()
        .map(number -> "case " + number + ": " + call.formatted(number) + "; break;\n")
        .collect(Collectors.joining());
  }

  private static String withOwnLoop(String client, CInterface api) {
    String loop =
        "{ static %s state; unsigned i; for (i = 0; i < sizeof state; i++) ((char *)&state)[i] ="
            + " 0x55; %s(&state%s); for (;;) %s(&state); }";
    Matcher call = Pattern.compile(api.activate() + "\\((.*)\\);").matcher(client);
    return call.replaceFirst(
        found ->
            loop.formatted(
                api.stateType(),
                api.init(),
                found.group(1).isEmpty() ? "" : ", " + found.group(1),
                api.step()));
  }
}
