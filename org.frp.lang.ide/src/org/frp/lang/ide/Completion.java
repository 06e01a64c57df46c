package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.board.BoardProposals;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldChange;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.PowerTest;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Signal;
import org.frp.lang.frp.SignalOption;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypeVariable;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.Use;
import org.frp.lang.frp.Wire;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;

/** Puts a name at the caret, compiles that, and proposes what could stand in the name's place. */
final class Completion {
  private static final String PLACEHOLDER = "caret_";

  /** Where the name of a field that is to be changed starts, as in {@code p.(x := 1, }. */
  private static final Pattern BEFORE_CHANGE = Pattern.compile("\\.\\((.*:=[^()]*,)?\\s*\\z");

  private static final int LONGEST_CHANGE = 200;

  private final Document probe;
  private final int start;
  private final String typed;
  private final boolean isCalled;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(Document document, int start, int offset) {
    this.start = start;
    typed = document.text.substring(start, offset).toLowerCase(Locale.ROOT);
    int end = offset;
    while (end < document.text.length() && isNamePart(document.text.charAt(end))) {
      end++;
    }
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
    Completion completion = new Completion(document, start, offset);
    String word = document.text.substring(start, offset);
    // A word that is complete comes first, so that accepting the first proposal does not change it.
    return completion.probe.answer(completion::propose).stream()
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
          && hasLast(Syntax.target(reference))) {
        add("last", Kind.KEYWORD, "the value in the iteration before", "last");
      }
    } else if (here.isName()) {
      String before = upTo.size() > 1 ? upTo.get(upTo.size() - 2).text() : "";
      EObject element = probe.elementAt(start);
      if (followsWholeNumber(upTo) && Syntax.enclosing(element, Wire.class) == null) {
        Templates.units().forEach(this::add);
      }
      if (before.equals("resource") && upTo.size() > 2 && upTo.get(upTo.size() - 3).is(":")) {
        addScope(probe.files().top().root(), FrpPackage.Literals.PORT__RESOURCE, named -> true);
      } else if (before.equals("board")) {
        BoardProposals.boards().forEach(this::add);
      } else if (element == null || !proposeFor(element)) {
        Templates.forMember(probe.analysis(), start).forEach(this::add);
      }
    }
    return proposals;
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
      addScope(element, FrpPackage.Literals.NAMED_TYPE__DEFINITION, named -> !isTuple(named));
      if (element.eContainer() instanceof Port port
          && Ports.isInput(port)
          && !Ports.isDevice(port)) {
        add("resource", Kind.KEYWORD, "", "resource ");
      }
    } else if (element instanceof NamePattern name && PLACEHOLDER.equals(name.getName())) {
      proposePattern(name);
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
          .forEach(name -> add(name, Kind.MODULE, "", name));
      if (element instanceof Use && folder.isEmpty()) {
        add("Std", Kind.MODULE, "the standard library", "Std");
      }
    } else if (element instanceof Reference) {
      proposeValues(element);
    } else if (element instanceof Call call) {
      if (call.getReceiver() != null) {
        addFields(call.getReceiver());
      }
      addScope(
          call, link, named -> !(named instanceof FieldDefinition || named instanceof SourceFile));
      addBlocks(call, call.getReceiver() == null && !isCalled);
    } else if (element instanceof FieldChange) {
      addFields(((RecordUpdate) element.eContainer()).getRecord());
    } else if (element instanceof DeviceName) {
      List<Port> listed =
          ((Usage) element.eContainer()).getDevices().stream().map(DeviceName::getDevice).toList();
      addScope(element, link, port -> Ports.isDevice(port) && !listed.contains(port));
    } else if (element instanceof PowerTest) {
      addScope(element, link, Ports::isDevice);
    } else if (element instanceof Wire) {
      BoardProposals.unwiredPorts((BoardBlock) element.eContainer())
          .forEach(port -> add(port, port.getName()));
    } else {
      addScope(
          element,
          link,
          named ->
              link != FrpPackage.Literals.TASK_NODE_DEFINITION__INSTANCE
                  || Ports.isResource(named));
    }
  }

  private void proposeValues(EObject place) {
    Body body = Body.around(place);
    DeviceUsage.Use devices = probe.analysis().devices().of(body);
    boolean seesNodes = Scopes.seesNodes(place);
    NodeDefinition around = Syntax.enclosing(place, NodeDefinition.class);
    for (Named named : Scopes.of(place, FrpPackage.Literals.REFERENCE__TARGET).all().values()) {
      boolean usable =
          !Body.isNode(named)
              || seesNodes
                  && (!Ports.isDevice(named)
                      || Syntax.isClaim(around)
                      || devices.isInScope((Port) named))
                  && (!Ports.isResource(named) || place.eContainer() instanceof InstanceDefinition);
      if (usable && !isTuple(named) && !(Body.isNode(named) && Syntax.isInClaim(named))) {
        // A node that read itself would be a cycle.
        if (around == null || !Body.isNode(named) || body.definitionOf(named) != around) {
          add(named, named.getName());
        }
        if (seesNodes && isTyped(named.getName()) && hasLast(named)) {
          add(named, named.getName() + "@last");
        }
      }
    }
    addScope(
        place, FrpPackage.Literals.INFIX__FUNCTION, function -> Tokens.isName(function.getName()));
    addBlocks(place, true);
    Templates.forExpression().forEach(this::add);
    if (Syntax.isClaim(around)) {
      add("active", Kind.KEYWORD, "whether a state runs", "active ");
      add("powered", Kind.KEYWORD, "whether a device is on or warm", "powered ");
    } else if (Scopes.choosesState(place) || seesNodes && around != null) {
      add(
          "Retain",
          Kind.KEYWORD,
          Scopes.choosesState(place) ? "stay in this state" : "keep the last value",
          "Retain");
    }
  }

  private void addFields(Expression record) {
    probe
        .analysis()
        .types()
        .definitionOf(record)
        .filter(type -> type.getConstructors().size() == 1)
        .stream()
        .flatMap(type -> type.getConstructors().get(0).getFields().stream())
        .filter(field -> field.getName() != null)
        .forEach(field -> add(field, field.getName()));
  }

  /** The modules beside the file, and then the library's, unless a function has the name. */
  private void addBlocks(EObject place, boolean withArguments) {
    if (!Scopes.seesNodes(place)) {
      return;
    }
    Set<String> taken = new HashSet<>();
    proposals.stream()
        .filter(proposal -> proposal.kind() == Kind.FUNCTION || proposal.kind() == Kind.CONSTRUCTOR)
        .forEach(proposal -> taken.add(proposal.label()));
    for (Neighbours.Neighbour module : Neighbours.of(probe, 1, this::isTyped)) {
      if (!module.isMaterial() && taken.add(module.name())) {
        add(module.name(), Kind.MODULE, "", module.name() + (withArguments ? "($0)" : ""));
      }
    }
    for (String name : BlockLibrary.NAMES) {
      if (isTyped(name) && taken.add(name)) {
        Blocks.Block block = Blocks.of(name);
        String snippet = name + (withArguments ? block.arguments() : "");
        proposals.add(
            new Proposal(name, Kind.MODULE, block.type(), block.documentation(), start, snippet));
      }
    }
  }

  /** Tuples are written in parentheses. */
  private static boolean isTuple(Named named) {
    return named.getName().startsWith("Tuple") && named.getName().matches("Tuple\\d+");
  }

  private static boolean hasLast(Named named) {
    return Body.isNode(named)
        && !Ports.isDevice(named)
        && !Ports.isResource(named)
        && InitialValues.providerOf(named) != null;
  }

  private void proposePattern(NamePattern name) {
    if (Body.isNode(name)) {
      Body body = Body.around(name);
      DeviceUsage.Use devices = probe.analysis().devices().of(body);
      Stream.concat(
              Ports.results(body.file()).stream(),
              body.file().getOutputDevices().stream().filter(devices::isInScope))
          .filter(port -> body.binderOf(port) == null)
          .forEach(port -> add(port, port.getName()));
      add("init", Kind.TEMPLATE, "an initial value", "init[${1:0}] ");
      return;
    }
    Optional<TypeDefinition> type = probe.analysis().types().definitionOf(name);
    if (type.isPresent()
        && name.eContainer() instanceof Arm arm
        && ((Match) arm.eContainer()).getArms().size() == 1) {
      boolean inline =
          !probe
              .text
              .substring(Syntax.span(((Match) arm.eContainer()).getSubject()).end(), start)
              .contains("\n");
      add(
          "all arms",
          Kind.TEMPLATE,
          "an arm for each constructor",
          Templates.arms(type.get(), inline ? ", " : "\n"));
    }
    type.ifPresentOrElse(
        known ->
            known.getConstructors().forEach(constructor -> add(constructor, constructor.getName())),
        () ->
            addScope(
                name,
                FrpPackage.Literals.CONSTRUCTOR_PATTERN__CONSTRUCTOR,
                named -> !isTuple(named)));
  }

  private void proposeSignal(EObject element) {
    Wire wire = Syntax.enclosing(element, Wire.class);
    Signal signal = Syntax.enclosing(element, Signal.class);
    if (signal != null && Syntax.isLinked(wire.getPort())) {
      BoardProposals board =
          BoardProposals.of(
              (BoardBlock) wire.eContainer(), wire.getPort(), signal == wire.getPower());
      (element == signal
              ? board.signals()
              : board.arguments(
                  signal.getName(),
                  signal.getOptions().stream()
                      .map(SignalOption::getName)
                      .filter(Objects::nonNull)
                      .takeWhile(word -> !word.equals(PLACEHOLDER))
                      .toList()))
          .forEach(this::add);
    }
  }

  private void addScope(EObject place, EReference link, Predicate<Named> fits) {
    Scopes.of(place, link).all().values().stream()
        .filter(fits)
        .forEach(named -> add(named, named.getName()));
  }

  private void add(Named named, String label) {
    if (isTyped(label)) {
      Analysis analysis = probe.analysis();
      proposals.add(
          new Proposal(
              label,
              Kind.of(named),
              Description.typeOf(named, analysis),
              Description.of(named, analysis).documentation(),
              start,
              label));
    }
  }

  private void add(Templates.Template template) {
    add(template.label(), template.kind(), template.detail(), template.snippet());
  }

  private void add(BoardProposals.Proposal proposal) {
    add(proposal.text(), Kind.DEVICE, proposal.description(), proposal.text());
  }

  private void add(String label, Kind kind, String detail, String snippet) {
    if (isTyped(label)) {
      proposals.add(new Proposal(label, kind, detail, "", start, snippet));
    }
  }

  private boolean isTyped(String label) {
    return label.toLowerCase(Locale.ROOT).startsWith(typed) && !label.startsWith(PLACEHOLDER);
  }
}
