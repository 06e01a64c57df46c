package org.frp.lang.validation;

import java.util.List;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Uses;

/** Warns of what is legal, and does not mean what a C programmer expects. */
final class MisleadingRules extends Rule {
  MisleadingRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    file.all(Call.class).forEach(this::checkReceiver);
    Uses.blocks(file).forEach(this::checkCount);
    for (IntegerLiteral literal : file.all(IntegerLiteral.class)) {
      if (literal.getText().matches("0+[1-7][0-7]+")) {
        reporter.warning(
            literal,
            Codes.MISLEADING,
            literal.getText()
                + " is decimal, where C would read it as octal; leave out the leading 0, or write it with 0x or 0b");
      }
    }
  }

  /** A prefix operator binds tighter than a dot, where in C it is the other way round. */
  private void checkReceiver(Call call) {
    if (call.getReceiver() instanceof Prefix prefix
        && GroupingRules.isStandard(prefix)
        && Syntax.target(call) != null
        && !(call.getCallee() instanceof FieldDefinition)) {
      String sign = Syntax.spelling(prefix);
      String name = Syntax.spelling(call);
      boolean matters =
          sign.equals("!")
              ? Type.BOOL.equals(analysis.types().typeOf(call))
              : !sign.startsWith("+") && !name.matches("(to|[a-z]+To)[A-Z]\\w*");
      if (matters) {
        reporter.warning(
            call,
            Codes.MISLEADING,
            sign
                + " is applied before ."
                + name
                + "; write ("
                + Syntax.text(prefix)
                + ")."
                + name
                + " if that is meant, or else put what follows "
                + sign
                + " in parentheses");
      }
    }
  }

  /** The library calls a count of iterations {@code n}. */
  private void checkCount(Call call) {
    SourceFile block = Uses.moduleOf(call);
    List<Expression> arguments = Syntax.arguments(call);
    for (int i = 0; i < arguments.size() && LoadedFile.of(block).isBuiltIn(); i++) {
      if (block.getInputs().get(i).getName().equals("n")
          && Syntax.bare(arguments.get(i)) instanceof IntegerLiteral literal
          && literal.getUnit() != null) {
        reporter.warning(
            literal,
            Codes.MISLEADING,
            block.getName()
                + " counts iterations, not time, so this is "
                + Literals.integer(literal)
                + " of them; divide it by the period");
      }
    }
  }
}
