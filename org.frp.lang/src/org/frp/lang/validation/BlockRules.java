package org.frp.lang.validation;

import java.util.List;
import java.util.Optional;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;

/** A block stands where nodes can be read, and needs nothing but values that are always there. */
final class BlockRules extends Rule {
  BlockRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    Uses.blocks(file).forEach(call -> check(call, Uses.moduleOf(call)));
    Uses.blocks(file).forEach(this::checkCount);
    for (Reference reference : analysis.blockArguments(file).unavailable()) {
      reporter.error(
          reference,
          Codes.STRUCTURE,
          "a block runs once in every iteration, so it cannot read "
              + reference.getTarget().getName()
              + ", which only a part of this expression has; give the block a node");
    }
  }

  private void checkCount(Call call) {
    libraryLiteral(call, "n")
        .filter(literal -> Literals.integer(literal).signum() == 0)
        .ifPresent(
            literal ->
                reporter.error(
                    literal,
                    Codes.OUT_OF_RANGE,
                    Syntax.spelling(call) + " needs a count of at least 1"));
  }

  /**
   * The literal that a use gives to an input of a library block. The library calls a count of
   * iterations {@code n}, and a duration {@code d}.
   */
  static Optional<IntegerLiteral> libraryLiteral(Call call, String input) {
    SourceFile block = Uses.moduleOf(call);
    List<Expression> arguments = Syntax.arguments(call);
    int place = block.getInputs().stream().map(Port::getName).toList().indexOf(input);
    return LoadedFile.of(block).isBuiltIn()
            && place >= 0
            && place < arguments.size()
            && Syntax.bare(arguments.get(place)) instanceof IntegerLiteral literal
        ? Optional.of(literal)
        : Optional.empty();
  }

  private void check(Call call, SourceFile block) {
    String name = Syntax.spelling(call);
    int outputs = block.getOutputs().size();
    String fault = null;
    if (!Scopes.seesNodes(call)) {
      Definition around = Syntax.enclosing(call, Definition.class);
      fault =
          " is a block, which changes with time, so "
              + (around instanceof FunctionDefinition
                  ? "a function cannot use it; make this a module, or pass the block's value as an argument"
                  : around instanceof ConstantDefinition
                      ? "a constant cannot use it; make this a node"
                      : "an initial value cannot use it");
    } else if (!Ports.given(block).isEmpty()
        || block.getInputs().stream().anyMatch(Ports::isResource)) {
      fault =
          " has devices or resources, so it cannot stand in an expression; "
              + (Syntax.enclosing(call, VirtualDevice.class) == null
                  ? "make an instance of it with newnode"
                  : "to define a virtual device, it must take and give their values as ordinary ports");
    } else if (outputs == 0) {
      fault = " has no output, and so no value";
    } else if (outputs > 1 && analysis.types().core().tuple(outputs) == null) {
      fault = " has more outputs than a tuple holds; name them with newnode";
    }
    if (fault != null) {
      reporter.error(call, Codes.STRUCTURE, name + fault);
    }
  }
}
