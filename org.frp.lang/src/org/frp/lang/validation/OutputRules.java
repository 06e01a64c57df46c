package org.frp.lang.validation;

import java.util.List;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Mark;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Port;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;

/** Every output and shared node is defined in every state, and marks tell the truth. */
final class OutputRules extends Rule {
  OutputRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    if (root.getKind() == FileKind.MATERIAL
        || root.getKind() == FileKind.MODULE && !root.getStates().isEmpty()) {
      return;
    }
    Body outside = file.symbols().body(root);
    for (Body body : file.symbols().runningBodies()) {
      for (Port port : Ports.results(root)) {
        if (body.binderOf(port) == null && outside.binderOf(port) == null) {
          String message =
              body.state() == null
                  ? "the "
                      + Ports.describe(port)
                      + " "
                      + port.getName()
                      + " is not defined; add node "
                      + port.getName()
                      + " = …"
                  : "state "
                      + body.state().getName()
                      + " does not define the "
                      + Ports.describe(port)
                      + " "
                      + port.getName()
                      + "; to keep its value, add node "
                      + port.getName()
                      + " = Retain";
          reporter.report(
              Problem.error(
                      body.state() == null ? port : body.state(), Codes.UNBOUND_OUTPUT, message)
                  .withData(nameAndState(port, body)));
        }
      }
    }
    for (Body body : file.symbols().bodies()) {
      body.definitions().forEach(definition -> checkMarks(body, definition));
    }
  }

  private void checkMarks(Body body, Definition definition) {
    List<? extends Named> names = Syntax.nodeNames(definition);
    Mark whole =
        definition instanceof NodeDefinition node
            ? node.getMark()
            : definition instanceof InstanceDefinition instance ? instance.getMark() : Mark.NONE;
    // A mark on a pattern is right if it fits one of its names.
    if (!names.isEmpty() && names.stream().noneMatch(name -> fits(whole, body.symbolOf(name)))) {
      reportMark(whole, names.get(0));
    }
    for (Named name : names) {
      if (name instanceof NodeName marked && !fits(marked.getMark(), body.symbolOf(name))) {
        reportMark(marked.getMark(), name);
      }
    }
  }

  private static boolean fits(Mark mark, Named symbol) {
    return mark == Mark.NONE
        || (mark == Mark.OUT ? Ports.isOutput(symbol) : Ports.isShared(symbol));
  }

  private void reportMark(Mark mark, Named name) {
    String word = mark == Mark.OUT ? "out" : "shared";
    reporter.error(
        name,
        Codes.WRONG_MARK,
        name.getName()
            + " is marked "
            + word
            + ", but is not declared after "
            + word
            + "; declare it or drop the mark");
  }
}
