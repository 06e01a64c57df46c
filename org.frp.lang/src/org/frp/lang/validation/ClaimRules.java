package org.frp.lang.validation;

import java.util.List;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.PowerTest;
import org.frp.lang.frp.Reference;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;

/** A claim watches the program, and the program does not watch it. */
final class ClaimRules extends Rule {
  private static final String IMPLIES = "==>";

  ClaimRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    file.all(Operation.class).forEach(this::checkImplications);
    List<NodeDefinition> claims =
        file.all(NodeDefinition.class).stream().filter(Syntax::isClaim).toList();
    if (claims.isEmpty()) {
      return;
    }
    for (NodeDefinition claim : claims) {
      NamePattern name = (NamePattern) claim.getPattern();
      if (Body.around(claim).symbolOf(name) instanceof Port port && !Ports.isInput(port)) {
        reporter.error(
            name,
            Codes.DUPLICATE_NAME,
            name.getName()
                + " is the name of the "
                + Ports.describe(port)
                + "; give the claim a name of its own");
      }
    }
    for (Reference reference : Uses.nodes(root)) {
      if (Syntax.isInClaim(reference.getTarget())) {
        reporter.error(
            reference,
            Codes.STRUCTURE,
            reference.getTarget().getName()
                + " is a claim, which the generated code does not compute; to read its condition, make that a node");
      }
    }
    for (PowerTest test : file.all(PowerTest.class)) {
      Port port = test.getDevice();
      if (Syntax.isLinked(port) && !Ports.isDevice(port)) {
        reporter.error(
            test,
            Codes.TYPE_MISMATCH,
            port.getName()
                + " is an ordinary "
                + Ports.describe(port)
                + ", not a device, so it has no power");
      }
    }
  }

  /** Grouped to the left, as an undeclared operator is, a chain would mean what nobody expects. */
  private void checkImplications(Operation chain) {
    chain.getOperators().stream()
        .filter(
            operator ->
                Syntax.target(operator) != null
                    && operator.getFunction().getName().equals(IMPLIES)
                    && LoadedFile.of(operator.getFunction()).isBuiltIn())
        .skip(1)
        .findFirst()
        .ifPresent(
            second ->
                reporter.error(
                    second,
                    Codes.SYNTAX,
                    "a ==> b ==> c has two readings; write a && b ==> c, or add parentheses"));
  }
}
