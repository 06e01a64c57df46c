package org.frp.lang.generator;

import java.util.List;
import org.frp.lang.ir.Program;
import org.frp.lang.optimise.Optimiser;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.util.DeepStack;

/** Turns a program into C. The same program always gives the same bytes. */
public final class CGenerator {
  private CGenerator() {}

  /**
   * The module's header and source, and the template of the user's client. The task runtime is not
   * among them.
   */
  public static List<GeneratedFile> generate(Program program, GeneratorOptions options) {
    return DeepStack.call(
        () -> {
          ScalarProgram code = Optimiser.optimise(program);
          CInterface api = new CInterface(program);
          CNames names = new CNames(api, code.memory(), code.ports());
          HeaderCode header = new HeaderCode(program, code, names, options);
          String source = new SourceCode(program, code, header, names, options).text();
          return List.of(
              new GeneratedFile(api.headerFile(), header.text(), false),
              new GeneratedFile(options.sourceFile(program.name()), source, false),
              new GeneratedFile(
                  clientFile(program, options), new ClientCode(program, api).text(), true));
        });
  }

  /** The name of the client's template. */
  public static String clientFile(Program program, GeneratorOptions options) {
    return options.sourceFile(program.name() + "Main");
  }
}
