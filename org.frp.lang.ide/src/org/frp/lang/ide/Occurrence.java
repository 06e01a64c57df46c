package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.FileSymbols;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Scopes;

/** A name in the text, with what it means. All the names of one thing have the same symbol. */
record Occurrence(Span span, Named symbol) {
  /** The work on a test command grows with the square of its length. */
  private static final int LONGEST_COMMAND = 2000;

  // What stands before a word of a test command.
  private static final Pattern IN_COMMAND_WORD = Pattern.compile("(?s).*:[a-z-]*");
  private static final Pattern IN_TYPE = Pattern.compile(".*:assert-type.*=>.*");
  private static final Pattern AT_NODE = Pattern.compile(".*(:assert-node\\s+|:replace-node.*)");

  /**
   * In source order, those in test commands included.
   *
   * @param analysis asked only where a field is used, for the record's type says which is meant
   */
  static List<Occurrence> in(LoadedFile file, Supplier<Analysis> analysis) {
    List<Occurrence> found = new ArrayList<>();
    for (EObject element : file.all(EObject.class)) {
      if (element instanceof Named named && named.getName() != null) {
        found.add(new Occurrence(Syntax.nameSpan(named), symbolOf(named)));
      }
      for (EReference link : Syntax.links(element)) {
        if (element.eGet(link) instanceof Named target && Syntax.isLinked(target)) {
          Named meant =
              target instanceof FieldDefinition field
                  ? analysis.get().types().fieldOf(element).orElse(field)
                  : target;
          found.add(new Occurrence(Syntax.span(element, link), meant));
        }
      }
      if (element instanceof FixityDefinition fixity && fixity.getOperator() != null) {
        add(
            found,
            Syntax.span(fixity, FrpPackage.Literals.FIXITY_DEFINITION__OPERATOR),
            Scopes.of(fixity, FrpPackage.Literals.INFIX__FUNCTION).find(fixity.getOperator()));
      }
    }
    NavigableMap<Integer, EObject> places = new TreeMap<>(Map.of(-1, file.root()));
    for (StateDefinition state : file.root().getStates()) {
      Span span = Syntax.span(state);
      places.put(span.offset(), state);
      places.put(span.end(), file.root());
    }
    Tokens.of(file.text()).stream()
        .filter(Colours::isTestCommand)
        .filter(command -> command.text().length() <= LONGEST_COMMAND)
        .forEach(
            command -> addCommand(found, places.floorEntry(command.offset()).getValue(), command));
    found.sort(Comparator.comparingInt(occurrence -> occurrence.span().offset()));
    return found;
  }

  /** A name as its uses write it: a prefix operator has an {@code @} in its definition only. */
  static String spelling(Named named) {
    return named instanceof FunctionDefinition function && FileSymbols.isPrefixOperator(function)
        ? named.getName().substring(1)
        : named.getName();
  }

  private static Named symbolOf(Named named) {
    if (Body.isNode(named) && !(named instanceof Port)) {
      return Body.around(named).symbolOf(named);
    }
    EObject holder = named;
    while (holder instanceof org.frp.lang.frp.Pattern) {
      holder = holder.eContainer();
    }
    return holder instanceof Arm arm
        ? Syntax.names(arm.getPatterns().get(0)).stream()
            .filter(first -> named.getName().equals(first.getName()))
            .map(Named.class::cast)
            .findFirst()
            .orElse(named)
        : named;
  }

  /**
   * A command is a comment to the parser, so its names are looked up by what stands around them.
   */
  private static void addCommand(List<Occurrence> found, EObject place, Lexeme command) {
    int start = command.offset() + 2;
    String text = command.text().substring(2);
    List<Lexeme> words =
        Tokens.of(text).stream().filter(word -> !word.isHidden() && !word.isAdded()).toList();

    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      String before = text.substring(0, word.offset());
      if (IN_COMMAND_WORD.matcher(before).matches()) {
        continue;
      }
      Span span = new Span(start + word.offset(), word.text().length());
      if (word.kind() == Lexeme.Kind.OPERATOR) {
        boolean isInfix =
            i > 0
                && words.get(i - 1).endsOperand()
                && !IN_COMMAND_WORD.matcher(before.strip()).matches();
        EReference space =
            isInfix ? FrpPackage.Literals.INFIX__FUNCTION : FrpPackage.Literals.PREFIX__FUNCTION;
        add(found, span, Scopes.of(place, space).find(word.text()));
      } else if (word.isName()) {
        boolean called =
            i + 1 < words.size() && words.get(i + 1).is("(")
                || before.endsWith(".")
                || before.endsWith("`");
        EReference space =
            IN_TYPE.matcher(before).matches()
                ? FrpPackage.Literals.NAMED_TYPE__DEFINITION
                : called ? FrpPackage.Literals.CALL__CALLEE : FrpPackage.Literals.REFERENCE__TARGET;
        Named node =
            AT_NODE.matcher(before).matches() ? Body.around(place).node(word.text()) : null;
        Named symbol = node != null ? node : Scopes.of(place, space).find(word.text());
        boolean isField =
            symbol == null && before.endsWith(".")
                || i + 1 < words.size() && words.get(i + 1).is(":=");
        add(found, span, isField ? onlyField(place, word.text()) : symbol);
      }
    }
  }

  /** Null unless one type alone has a field of that name. */
  private static Named onlyField(EObject place, String name) {
    List<FieldDefinition> fields = Scopes.fields(LoadedFile.of(place), name);
    return fields.size() == 1 ? fields.get(0) : null;
  }

  private static void add(List<Occurrence> found, Span span, Named symbol) {
    if (symbol != null) {
      found.add(new Occurrence(span, symbol));
    }
  }
}
