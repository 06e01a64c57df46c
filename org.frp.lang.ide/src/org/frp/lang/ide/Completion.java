package org.frp.lang.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.board.BoardProposals;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.FieldChange;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.ModeTest;
import org.frp.lang.frp.ModeWiring;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.PowerTest;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Signal;
import org.frp.lang.frp.SignalOption;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Substitute;
import org.frp.lang.frp.TypeVariable;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.Use;
import org.frp.lang.frp.Wire;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;

/** Puts a name at the caret, compiles that, and proposes what could stand in the name's place. */
final class Completion {
  static final String PLACEHOLDER = "caret_";

  /** Where the name of a field that is to be changed starts, as in {@code p.(x := 1, }. */
  private static final Pattern BEFORE_CHANGE = Pattern.compile("\\.\\((.*:=[^()]*,)?\\s*\\z");

  private static final int LONGEST_CHANGE = 200;

  private final Document probe;
  private final int start;
  private final boolean isCalled;
  private final Proposals found;
  private final ExpressionProposals expressions;
  private final DeviceProposals devices;

  private Completion(Document document, int start, int offset, int end) {
    this.start = start;
    boolean afterAt = document.text.startsWith("@", start - 1);
    String rest = document.text.substring(end);
    boolean lacksValue =
        BEFORE_CHANGE
                .matcher(document.text)
                .region(Math.max(0, start - LONGEST_CHANGE), start)
                .find()
            && !rest.stripLeading().startsWith(":=");
    isCalled = rest.startsWith("(");
    probe =
        document.probe(
            document.text.substring(0, start)
                + (afterAt ? "last" : PLACEHOLDER)
                + (lacksValue ? " := 0" : "")
                + rest);
    found = new Proposals(probe, start, document.text.substring(start, offset));
    expressions = new ExpressionProposals(probe, found);
    devices = new DeviceProposals(found);
  }

  static List<Proposal> at(Document document, int offset) {
    int start = offset;
    while (start > 0 && isNamePart(document.text.charAt(start - 1))) {
      start--;
    }
    // In 3ms, the word is the unit.
    start +=
        document
            .text
            .substring(start, offset)
            .replaceFirst("^([\\d_]+(?<=\\d)(?=[msh]))?.*", "$1")
            .length();
    int end = offset;
    while (end < document.text.length() && isNamePart(document.text.charAt(end))) {
      end++;
    }
    return at(document, start, offset, end);
  }

  private static List<Proposal> at(Document document, int start, int offset, int end) {
    String word = document.text.substring(start, offset);
    List<Proposal> proposals =
        ModeCompletion.at(document, start, end, word)
            .orElseGet(
                () -> {
                  Completion completion = new Completion(document, start, offset, end);
                  return completion.probe.answer(completion::propose);
                });
    // A word that is complete comes first, so that accepting the first proposal does not change it.
    return proposals.stream()
        .sorted(Comparator.comparing(proposal -> !proposal.label().equals(word)))
        .toList();
  }

  static boolean isNamePart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private List<Proposal> propose() {
    List<Lexeme> upTo =
        probe.lexemes().stream()
            .filter(
                lexeme ->
                    lexeme.offset() <= start
                        && !lexeme.isAdded()
                        && lexeme.kind() != Lexeme.Kind.WHITESPACE)
            .toList();
    Lexeme here = upTo.get(upTo.size() - 1);
    if (here.is("@last")) {
      if (probe.elementAt(start) instanceof Reference reference
          && ExpressionProposals.hasLast(Syntax.target(reference))) {
        found.add("last", Kind.KEYWORD, "the value in the iteration before", "last");
      }
    } else if (here.isName()) {
      String before = upTo.size() > 1 ? upTo.get(upTo.size() - 2).text() : "";
      EObject element = probe.elementAt(start);
      if (followsWholeNumber(upTo) && Syntax.enclosing(element, Wire.class) == null) {
        Templates.units().forEach(found::add);
      }
      if (upTo.size() > 1
          && upTo.get(upTo.size() - 2).endsOperand()
          && Syntax.enclosing(element, SignalOption.class) == null) {
        devices.addKeywordAfter(probe.elementAt(upTo.get(upTo.size() - 2).offset()));
      }
      if (before.equals("resource") && upTo.size() > 2 && upTo.get(upTo.size() - 3).is(":")) {
        found.addScope(
            probe.files().top().root(), FrpPackage.Literals.PORT__RESOURCE, named -> true);
      } else if (before.equals("board")) {
        BoardProposals.boards().forEach(found::add);
      } else if (element == null || !proposeFor(element)) {
        Templates.forMember(probe.analysis(), start).stream()
            .filter(word -> word.kind() == Kind.KEYWORD || !followsWholeNumber(upTo))
            .forEach(found::add);
      }
    }
    return found.all();
  }

  private boolean followsWholeNumber(List<Lexeme> upTo) {
    Lexeme before = upTo.get(Math.max(0, upTo.size() - 2));
    return before.kind() == Lexeme.Kind.INTEGER
        && probe.text.substring(before.end(), start).matches("[ \\t]*");
  }

  /** False if the placeholder is no name that the element holds. */
  private boolean proposeFor(EObject element) {
    EReference link =
        Syntax.links(element).stream()
            .filter(candidate -> covers(Syntax.span(element, candidate)))
            .findFirst()
            .orElse(null);
    if (link != null && !(element instanceof Port)) {
      proposeLink(element, link);
    } else if (element instanceof TypeVariable variable && PLACEHOLDER.equals(variable.getName())) {
      found.addScope(
          element,
          FrpPackage.Literals.NAMED_TYPE__DEFINITION,
          named -> !ExpressionProposals.isTuple(named));
      if (element.eContainer() instanceof Port port
          && Ports.isInput(port)
          && !Ports.isDevice(port)) {
        found.add("resource", Kind.KEYWORD, "", "resource ");
      }
    } else if (element instanceof NamePattern name && PLACEHOLDER.equals(name.getName())) {
      expressions.proposePattern(name);
    } else if (Syntax.enclosing(element, Wire.class) != null) {
      proposeSignal(element);
    } else {
      return element instanceof Named named
          && PLACEHOLDER.equals(named.getName())
          && !(element instanceof Port);
    }
    return true;
  }

  private boolean covers(Span span) {
    return span.offset() <= start && start < span.end();
  }

  private void proposeLink(EObject element, EReference link) {
    if (element instanceof Use || element instanceof InstanceDefinition) {
      String folder = probe.text.substring(Syntax.span(element, link).offset(), start);
      Neighbours.of(probe).stream()
          .filter(
              file -> file.isMaterial() == element instanceof Use && file.name().startsWith(folder))
          .map(file -> file.name().substring(folder.length()))
          .forEach(name -> found.add(name, Kind.MODULE, "", name));
      if (element instanceof Use && folder.isEmpty()) {
        found.add("Std", Kind.MODULE, "the standard library", "Std");
      }
    } else if (element instanceof Reference) {
      expressions.proposeValues(element);
    } else if (element instanceof Call call) {
      if (call.getReceiver() != null) {
        expressions.addFields(call.getReceiver());
      }
      found.addScope(
          call, link, named -> !(named instanceof FieldDefinition || named instanceof SourceFile));
      expressions.addBlocks(call, call.getReceiver() == null && !isCalled);
    } else if (element instanceof FieldChange) {
      expressions.addFields(((RecordUpdate) element.eContainer()).getRecord());
    } else if (element instanceof DeviceName) {
      devices.inAnnotation((Usage) element.eContainer(), isCalled);
    } else if (element instanceof Substitute substitute) {
      devices.inSubstitute(substitute, link);
    } else if (element instanceof ModeTest) {
      found.addScope(element, link, port -> ModeSets.of((Port) port).isPresent());
    } else if (element instanceof PowerTest) {
      found.addScope(element, link, Ports::isDevice);
    } else if (element instanceof Wire) {
      BoardProposals.unwiredPorts((BoardBlock) element.eContainer())
          .forEach(port -> found.add(port, port.getName()));
    } else {
      found.addScope(
          element,
          link,
          named ->
              link != FrpPackage.Literals.TASK_NODE_DEFINITION__INSTANCE
                  || Ports.isResource(named));
    }
  }

  private void proposeSignal(EObject element) {
    Wire wire = Syntax.enclosing(element, Wire.class);
    Signal signal = Syntax.enclosing(element, Signal.class);
    ModeWiring mode = Syntax.enclosing(element, ModeWiring.class);
    if (mode != null && Syntax.isLinked(wire.getPort())) {
      BoardProposals.inMode(
              (BoardBlock) wire.eContainer(), wire.getPort(), wordsBeforeCaret(mode.getOptions()))
          .forEach(found::add);
    } else if (signal != null && Syntax.isLinked(wire.getPort())) {
      BoardProposals board =
          BoardProposals.of(
              (BoardBlock) wire.eContainer(), wire.getPort(), signal == wire.getPower());
      (element == signal
              ? board.signals()
              : board.arguments(signal.getName(), wordsBeforeCaret(signal.getOptions())))
          .forEach(found::add);
    }
  }

  private static List<String> wordsBeforeCaret(List<SignalOption> options) {
    return options.stream()
        .map(SignalOption::getName)
        .filter(Objects::nonNull)
        .takeWhile(word -> !word.equals(PLACEHOLDER))
        .toList();
  }
}
