package org.frp.lang.prove.child;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.prove.Prover;

/**
 * What a child process is to prove: a saved program, with the built-in checks.
 *
 * @param folder an empty one, for traces and the solver's library
 */
public record ProofOrder(
    String file, List<String> includePath, NumberSizes sizes, long seconds, String folder) {
  ProofReport carryOut(Prover.Progress progress) {
    var frontend =
        new Frontend(Sources.DISK, includePath.stream().map(Path::of).toList(), top -> sizes);
    var request = new Prover.Request(Optional.empty(), true, Duration.ofSeconds(seconds));
    return Prover.prove(frontend.compile(Path.of(file)), request, progress);
  }
}
