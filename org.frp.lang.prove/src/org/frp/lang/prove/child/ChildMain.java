package org.frp.lang.prove.child;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.prove.Finding;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.util.UserError;

/** Reads a {@link ProofOrder} from standard input, and answers with {@link Post}s. */
public final class ChildMain {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  private ChildMain() {}

  public static void main(String[] arguments) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ProofOrder order = Post.JSON.fromJson(in.readLine(), ProofOrder.class);
    Thread watch = new Thread(() -> dieWithParent(in));
    watch.setDaemon(true);
    watch.start();
    try {
      ProofReport report =
          order.carryOut(
              (subject, decided, total) ->
                  post(new Post(new Post.Step(subject.title(), decided, total), null, null)));
      List<PostedFinding> findings = new ArrayList<>();
      for (Finding finding : report.findings()) {
        findings.add(
            PostedFinding.of(finding, Path.of(order.folder(), "run" + findings.size() + ".csv")));
      }
      post(new Post(null, new ChildProver.Answer(findings, report.text()), null));
    } catch (UserError error) {
      post(new Post(null, null, error.getMessage()));
    }
    System.exit(0);
  }

  private static void post(Post post) {
    OUT.println(Post.MARK + Post.JSON.toJson(post));
  }

  /** Standard input ends when the parent does. */
  private static void dieWithParent(BufferedReader in) {
    try {
      in.skip(Long.MAX_VALUE);
    } catch (IOException gone) {
      OUT.println(gone.getMessage());
    }
    Runtime.getRuntime().halt(1);
  }
}
