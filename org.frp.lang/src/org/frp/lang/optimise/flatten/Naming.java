package org.frp.lang.optimise.flatten;

import java.util.List;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;

/**
 * Names locals after variables. What is inside a block, such as {@code after}, is not the user's,
 * so it gives only a hint: a local that is read once then needs no name at all.
 */
final class Naming {
  /** What the library calls the only output of a block. */
  private static final List<String> OUTPUTS = List.of("q", "y");

  /** The owner of a binding that was lifted out of an expression. */
  private static final String LIFTED = "local";

  /** What lowering calls a variable that the program has written as {@code _}. */
  private static final List<String> NAMELESS = List.of("", "_", "unnamed");

  private Naming() {}

  /** For a local that has no name. The suffix tells the scalars of one variable apart. */
  static void name(Local local, Variable variable, String suffix, Origin origin) {
    String owner = variable.owner();
    int blocks = startOfBlocks(owner);
    if (blocks >= owner.length()) {
      local.name = variable.name() + suffix;
      local.hint =
          owner.isEmpty() ? null : owner.substring(owner.lastIndexOf('.') + 1) + "." + local.name;
      local.origin = origin;
    } else if (local.hint == null
        && (variable.name().length() > 1 || OUTPUTS.contains(variable.name()))) {
      String path = owner.substring(blocks);
      local.hint =
          (OUTPUTS.contains(variable.name()) ? path.split("\\.")[0] : path + "." + variable.name())
              + suffix;
      local.origin = origin;
    }
  }

  /** Hints at the name of a function's parameter, for the locals of an argument. */
  static void hint(List<Scalar> argument, Variable parameter, Splitting scalars) {
    for (int i = 0; i < argument.size(); i++) {
      // Library functions and operators have parameters of one letter, which say nothing here.
      if (argument.get(i) instanceof Local local
          && local.name == null
          && local.hint == null
          && parameter.name().length() > 1) {
        local.hint = parameter.name() + scalars.of(parameter.type()).get(i).suffix();
      }
    }
  }

  /** With its owner; a block's output goes by the block's name. */
  static String ofMemory(Variable variable) {
    String owner = variable.owner();
    return OUTPUTS.contains(variable.name()) && startOfBlocks(owner) < owner.length()
        ? owner
        : variable.qualifiedName();
  }

  static String ofIndex(Variable index) {
    return NAMELESS.contains(index.name()) ? "i" : index.name();
  }

  /** Of a {@link ForeignFunction} or an {@link External}. */
  static String ofArgument(Object callee, int position) {
    if (callee instanceof ForeignFunction function) {
      return function.parameters().get(position).name();
    }
    Object subject = ((External) callee).subject();
    return subject instanceof TaskSlot slot
        ? slot.task().parameters().get(position).name()
        : ((Device) subject).name();
  }

  static String resultOf(String function) {
    return (Character.isJavaIdentifierStart(function.charAt(0)) ? function : "operator")
        + "_result";
  }

  /** Blocks are called as functions are, so their names alone start with a small letter. */
  private static int startOfBlocks(String owner) {
    int start = owner.length() + 1;
    while (start > 1) {
      int before = owner.lastIndexOf('.', start - 2) + 1;
      if (!Character.isLowerCase(owner.charAt(before)) || owner.startsWith(LIFTED, before)) {
        break;
      }
      start = before;
    }
    return start;
  }
}
