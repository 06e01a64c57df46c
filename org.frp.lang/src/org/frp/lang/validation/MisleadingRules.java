package org.frp.lang.validation;

import org.frp.lang.frp.Call;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Prefix;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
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
    file.all(Operation.class).forEach(this::checkPowers);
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

  private void checkCount(Call call) {
    BlockRules.libraryLiteral(call, "n")
        .filter(literal -> literal.getUnit() != null)
        .ifPresent(
            literal ->
                reporter.warning(
                    literal,
                    Codes.MISLEADING,
                    Syntax.spelling(call)
                        + " counts iterations, not time, so this is "
                        + Literals.integer(literal)
                        + " of them; divide it by the period"));
  }

  /** Nobody flips the bits of a decimal 2 or 10 by a decimal number. */
  private void checkPowers(Operation operation) {
    for (int i = 0; i < operation.getOperators().size(); i++) {
      Infix operator = operation.getOperators().get(i);
      if (!GroupingRules.isXor(operator)) {
        continue;
      }
      String base = Syntax.text(operation.getOperands().get(i));
      String exponent = Syntax.text(operation.getOperands().get(i + 1));
      if (base.matches("2|10") && exponent.matches("[0-9]+")) {
        reporter.warning(
            operator,
            Codes.MISLEADING,
            "^ is exclusive or, not a power; write %s%s, or %s if exclusive or is meant"
                .formatted(
                    base.equals("2") ? "1 << " : "1e", exponent, base.equals("2") ? "0x2" : "0xA"));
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
}
