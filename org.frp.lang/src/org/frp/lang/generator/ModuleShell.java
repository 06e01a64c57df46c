package org.frp.lang.generator;

import java.util.List;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;

/**
 * A module's header and source without its routines, for a back end that runs the program in
 * another way behind the same interface. That back end defines the three entry points.
 */
public class ModuleShell {
  private final CNames names;
  private final HeaderCode header;
  private final SourceCode source;
  private final String sourceFile;

  public ModuleShell(Program program, GeneratorOptions options) {
    Routine none = new Routine("none");
    none.body = new Statement.Arm(List.of(), Origin.NONE, List.of(), List.of());
    AssumedSizes sizes = new AssumedSizes(program.sizes());
    var code = new ScalarProgram(List.of(), none, none, none, new Area(""), List.of(), sizes);
    names = new CNames(new CInterface(program), code.memory(), code.ports());
    header = new HeaderCode(program, code, names, options);
    source = new SourceCode(program, code, header, names, options);
    sourceFile = options.sourceFile(program.name());
  }

  public CInterface api() {
    return names.api;
  }

  public String activatePrototype() {
    return header.activatePrototype();
  }

  public String initPrototype() {
    return header.initPrototype();
  }

  public String stepPrototype() {
    return header.stepPrototype();
  }

  /** The statement, if any, that hands the resources of those prototypes to the task runtime. */
  public String startTasks() {
    return source.startTasks().toString().strip();
  }

  /** The C name of an {@link External}, or of a {@link ForeignFunction}, which is then defined. */
  protected String callee(Object callee) {
    return source.needs.callee(callee);
  }

  protected String cType(Type type) {
    return names.portType(type);
  }

  /**
   * The source has the {@code primfunc}s, and then the functions, safe from the client's macros.
   */
  protected List<GeneratedFile> files(String includes, String functions, String rest) {
    String text = includes + source.around(functions) + rest;
    return List.of(
        new GeneratedFile(api().headerFile(), header.text(), false),
        new GeneratedFile(sourceFile, text, false));
  }
}
