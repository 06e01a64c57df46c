package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.List;

/** Statements of C, laid out without empty arms or needless braces. */
final class CBlock {
  /** Beyond this the indentation stops growing, so that text stays in proportion to a program. */
  private static final int DEEPEST_INDENT = 24;

  private static final int LONGEST_CONJUNCTION = 100;

  private sealed interface Item {}

  private record Line(String text) implements Item {}

  private record Headed(String heading, CBlock body) implements Item {}

  private record If(Condition condition, CBlock whenTrue, CBlock whenFalse) implements Item {}

  private record Switch(String subject, List<Case> cases) implements Item {}

  /**
   * A part of a {@code switch}.
   *
   * @param labels each with its colon
   * @param comment may be empty
   */
  record Case(List<String> labels, String comment, CBlock body) {}

  /** A loose one needs parentheses beside {@code &&}. */
  record Condition(String text, boolean isLoose) {
    private String asConjunct() {
      return isLoose ? "(" + text + ")" : text;
    }
  }

  private final List<Item> items = new ArrayList<>();
  private boolean declares;

  boolean isEmpty() {
    return items.isEmpty();
  }

  void add(CharSequence line) {
    items.add(new Line(line.toString()));
  }

  void declare(CharSequence line) {
    declares = true;
    add(line);
  }

  void addHeaded(CharSequence heading, CBlock body) {
    items.add(new Headed(heading.toString(), body));
  }

  /** Whether it could follow an {@code else} without braces. */
  boolean isOneIf() {
    return items.size() == 1 && items.get(0) instanceof If;
  }

  void addIf(Condition condition, CBlock whenTrue, CBlock whenFalse) {
    if (whenFalse.isEmpty()
        && whenTrue.isOneIf()
        && whenTrue.items.get(0) instanceof If inner
        && inner.whenFalse().isEmpty()
        && condition.text().length() + inner.condition().text().length() <= LONGEST_CONJUNCTION) {
      String both = condition.asConjunct() + " && " + inner.condition().asConjunct();
      items.add(new If(new Condition(both, false), inner.whenTrue(), whenFalse));
    } else {
      items.add(new If(condition, whenTrue, whenFalse));
    }
  }

  void addSwitch(String subject, List<Case> cases) {
    items.add(new Switch(subject, cases));
  }

  /** As the body of a function. */
  String text() {
    StringBuilder text = new StringBuilder();
    print(text, 1);
    return text.toString();
  }

  private void print(StringBuilder text, int depth) {
    for (Item item : items) {
      if (item instanceof Line line) {
        print(text, depth, line.text());
      } else if (item instanceof Headed headed) {
        print(text, depth, headed.heading() + " {");
        headed.body().print(text, depth + 1);
        print(text, depth, "}");
      } else if (item instanceof If choice) {
        printChain(text, depth, choice);
      } else if (item instanceof Switch choice) {
        print(text, depth, "switch (" + choice.subject() + ") {");
        choice.cases().forEach(each -> printCase(text, depth, each));
        print(text, depth, "}");
      }
    }
  }

  private static void printChain(StringBuilder text, int depth, If first) {
    If link = first;
    for (String opening = "if ("; ; opening = "} else if (") {
      print(text, depth, opening + link.condition().text() + ") {");
      link.whenTrue().print(text, depth + 1);
      if (!link.whenFalse().isOneIf()) {
        break;
      }
      link = (If) link.whenFalse().items.get(0);
    }
    if (!link.whenFalse().isEmpty()) {
      print(text, depth, "} else {");
      link.whenFalse().print(text, depth + 1);
    }
    print(text, depth, "}");
  }

  private static void printCase(StringBuilder text, int depth, Case option) {
    List<String> labels = option.labels();
    labels.subList(0, labels.size() - 1).forEach(label -> print(text, depth, label));
    String brace = option.body().declares ? " {" : "";
    print(text, depth, (labels.get(labels.size() - 1) + brace + " " + option.comment()).strip());
    option.body().print(text, depth + 1);
    print(text, depth + 1, "break;");
    if (option.body().declares) {
      print(text, depth, "}");
    }
  }

  /** A line may have been broken, and its rest is indented from its start. */
  private static void print(StringBuilder text, int depth, String line) {
    String indent = "    ".repeat(Math.min(depth, DEEPEST_INDENT));
    text.append(indent).append(line.replace("\n", "\n" + indent)).append('\n');
  }
}
