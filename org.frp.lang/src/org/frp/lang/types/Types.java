package org.frp.lang.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypeExpression;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.ProgramFiles;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.LimitExceeded;
import org.frp.lang.util.UserError;

/** The types of one program. Each definition is inferred once, on first need. */
public final class Types {
  private final CoreTypes core;
  private final Monotypes monotypes;
  private final ClosedLengths closedLengths = new ClosedLengths(this);

  /** By function, constant or module. Null while one is being inferred. */
  private final Map<EObject, Typing> typings = new HashMap<>();

  private final Map<SourceFile, TypeChoice> moduleChoices = new HashMap<>();
  private final Map<List<Object>, TypeChoice> instanceChoices = new HashMap<>();

  /** Infers what the user's files define, callees first, so that no inference waits for another. */
  public Types(ProgramFiles program, NumberSizes sizes) {
    core = new CoreTypes(program, sizes, closedLengths::of);
    monotypes = new Monotypes(core);
    List<Named> roots = new ArrayList<>();
    for (LoadedFile file : program.userFiles()) {
      roots.addAll(file.all(FunctionDefinition.class));
      roots.addAll(file.all(ConstantDefinition.class));
    }
    Graphs.<Named>sorted(roots, Uses::definitions).forEach(this::ofDefinition);
    Graphs.<SourceFile>sorted(
            program.userFiles().stream().map(LoadedFile::root).toList(), Uses::modules)
        .forEach(this::ofModule);
    program.userFiles().forEach(closedLengths::workOut);
  }

  public NumberSizes sizes() {
    return core.sizes();
  }

  public CoreTypes core() {
    return core;
  }

  /** The type errors in a file. */
  public List<Problem> problems(LoadedFile file) {
    return Stream.concat(
            file.all(Named.class).stream().map(typings::get), closedLengths.typings(file))
        .filter(Objects::nonNull)
        .flatMap(typing -> typing.unifier.problems().stream())
        .toList();
  }

  /**
   * The type of an expression, a pattern or something named, as a program would spell it: {@code
   * Maybe[Int]}, or {@code (a, Num) -> Bool} for what takes arguments. Empty if it has none or is
   * in error.
   */
  public Optional<String> describe(EObject element) {
    Typing typing = around(element);
    Signature signature = null;
    if (element instanceof FunctionDefinition || element instanceof ConstantDefinition) {
      signature = typing.generic.signature;
    } else if (element instanceof ConstructorDefinition constructor) {
      signature = instantiate(constructor, core);
    } else if (element instanceof Parameter parameter
        && !(element.eContainer() instanceof FunctionDefinition)) {
      signature = new Signature(List.of(), Annotations.closed(parameter.getType(), core));
    } else if (typing.terms.containsKey(element)) {
      signature = new Signature(List.of(), typing.terms.get(element));
    }
    try {
      return Optional.ofNullable(signature)
          .map(found -> spell(found, typing.printer(), element instanceof FunctionDefinition))
          .filter(text -> !text.contains("?"));
    } catch (LimitExceeded tooLargeToShow) {
      return Optional.empty();
    }
  }

  /**
   * The definition of the algebraic type that an expression, a pattern or a node has, if it is
   * known.
   */
  public Optional<TypeDefinition> definitionOf(EObject element) {
    TypeTerm term = around(element).terms.get(element);
    return term != null
            && term.known() instanceof TypeTerm.Applied applied
            && applied.definition != Lengths.ARRAY
        ? Optional.of(applied.definition)
        : Optional.empty();
  }

  /** The field that {@code p.x} or {@code x := e} means; empty for anything else. */
  public Optional<FieldDefinition> fieldOf(EObject use) {
    return Optional.ofNullable(around(use).fields.meant.get(use));
  }

  /** Whether the uses of what stands around a number may choose its type. */
  public boolean isLeftToUses(EObject number) {
    Signature.Generic generic = around(number).generic;
    return generic != null && generic.leavesNumbersOpen();
  }

  /** Whether a module leaves a length to its uses, so that it cannot run by itself. */
  public boolean leavesLengthsOpen(SourceFile module) {
    return ofModule(module).isGeneric
        && (!ofModule(module).lengths.constants.isEmpty() || ModuleTyper.takesAnyLength(module));
  }

  /** The first place where each input of a module serves as a length or a count. */
  public List<Reference> inputsAsLengths(SourceFile module) {
    return List.copyOf(ofModule(module).lengths.firstUses.values());
  }

  /** The type of a port, a node or an expression, at its narrowest; null if it is in error. */
  public Type typeOf(EObject element) {
    Typing typing = around(element);
    TypeTerm term = typing.terms.get(element);
    try {
      return term == null
          ? null
          : new TypeChoice(typing, monotypes, Syntax.enclosing(element, SourceFile.class))
              .resolve(term);
    } catch (Monotypes.Broken | LimitExceeded reportedElsewhere) {
      return null;
    }
  }

  /** The types within a module that has no errors. */
  public TypeChoice choose(SourceFile module) {
    return moduleChoices.computeIfAbsent(
        module, key -> new TypeChoice(ofModule(module), monotypes, module));
  }

  /** The types within a module at one of its instances or uses as a block. */
  public TypeChoice chooseInstance(SourceFile module, TypeChoice outer, EObject use) {
    Typing typing = ofModule(module);
    return typing.generic == null
        ? choose(module)
        : instanceChoices.computeIfAbsent(
            List.of(module, outer.signatureOf(use), outer.constantsOf(use)),
            key ->
                new TypeChoice(
                    typing, monotypes, module, outer.signatureOf(use), outer.constantsOf(use)));
  }

  /**
   * The types within a function or a constant, where its parameters and then its result are as
   * given, with the constants among its arguments by position.
   */
  public TypeChoice choose(Named definition, List<Type> signature, Map<Integer, Long> constants) {
    return new TypeChoice(ofDefinition(definition), monotypes, null, signature, constants);
  }

  /** The type that a parameter of a state or a task declares. */
  public Type declared(Parameter parameter) {
    return monotypes.closed(parameter.getType());
  }

  /** An enumeration, whose name no other type of the program has. */
  public Type.Data enumerationOf(ModeSet modes) {
    return (Type.Data) monotypes.modes(modes);
  }

  /**
   * Infers sibling expressions that belong to no definition, such as those of a test command. They
   * all widen to one type, which the result has as that of their container.
   *
   * @param expected that type, or null to infer it
   * @throws UserError with the first type error
   */
  public TypeChoice chooseAlike(List<Expression> expressions, Type expected) {
    Typing typing = new Typing(this, null, false);
    EObject container = expressions.get(0).eContainer();
    TypeTerm common =
        typing.record(container, expected == null ? new Open() : monotypes.term(expected));
    typing.attempt(
        container,
        () -> {
          expressions.forEach(expression -> typing.expressions.check(expression, common));
          typing.finish();
        });
    typing.unifier.problems().stream()
        .findFirst()
        .ifPresent(
            problem -> {
              throw new UserError(problem.message());
            });
    return new TypeChoice(typing, monotypes, (SourceFile) null);
  }

  /** The type that an annotation without type variables or mistakes says. */
  public Type closed(TypeExpression type) {
    return monotypes.closed(type);
  }

  List<TypeTerm> declared(List<Parameter> parameters) {
    return parameters.stream()
        .map(parameter -> Annotations.closed(parameter.getType(), core))
        .toList();
  }

  Signature instantiate(Named callee, Unifier unifier, EObject use) {
    if (callee instanceof ConstructorDefinition constructor) {
      return instantiate(constructor, core);
    }
    if (callee instanceof StateDefinition state) {
      return new Signature(declared(state.getParameters()), TypeTerm.Special.STATE);
    }
    Typing typing = ofDefinition(callee);
    return typing == null
        ? Signature.broken(parameters(callee).size())
        : typing.generic.instantiate(unifier, use);
  }

  static Signature instantiate(ConstructorDefinition constructor, CoreTypes core) {
    int count = ((TypeDefinition) constructor.eContainer()).getParameters().size();
    return Annotations.constructor(
        constructor, Stream.<TypeTerm>generate(Open::new).limit(count).toList(), core);
  }

  /** The types of a module's inputs and outputs at one use, as the parameters of a signature. */
  Signature instantiatePorts(SourceFile module, Unifier unifier, EObject use) {
    Typing typing = ofModule(module);
    if (typing != null && typing.generic != null) {
      return typing.generic.instantiate(unifier, use);
    }
    List<Port> ports = Ports.signature(module);
    return typing == null || typing.isGeneric
        ? Signature.broken(ports.size())
        : new Signature(ports.stream().map(typing::settled).toList(), core.term("Unit"));
  }

  /** Null for a module that is being inferred, as one that instantiates itself is. */
  Typing ofModule(SourceFile module) {
    return once(module, () -> ModuleTyper.infer(this, LoadedFile.of(module)));
  }

  private Typing ofDefinition(Named definition) {
    return once(
        definition,
        () -> {
          Typing typing = new Typing(this, definition, definition instanceof FunctionDefinition);
          typing.generic = new Signature.Generic(Signature.broken(parameters(definition).size()));
          typing.attempt(definition, () -> infer(definition, typing));
          return typing;
        });
  }

  private void infer(Named definition, Typing typing) {
    List<TypeTerm> parameters =
        parameters(definition).stream()
            .map(parameter -> typing.record(parameter, typing.annotated(parameter.getType())))
            .toList();
    ExpressionTyper expressions = typing.expressions;
    TypeTerm result;
    if (definition instanceof FunctionDefinition function) {
      result = typing.annotated(function.getType());
      if (!function.isPrimitive()) {
        expressions.check(function.getBody(), result);
      }
    } else {
      ConstantDefinition constant = (ConstantDefinition) definition;
      result = typing.annotated(constant.getType());
      expressions.check(constant.getValue(), result);
    }
    typing.finish();
    if (typing.unifier.problems().isEmpty()) {
      typing.generalise(parameters(definition), parameters, result);
    }
  }

  private Typing once(EObject unit, Supplier<Typing> inference) {
    if (!typings.containsKey(unit)) {
      typings.put(unit, null);
      typings.put(unit, inference.get());
    }
    return typings.get(unit);
  }

  private Typing around(EObject element) {
    Definition definition = Syntax.enclosing(element, Definition.class);
    return definition instanceof FunctionDefinition || definition instanceof ConstantDefinition
        ? ofDefinition((Named) definition)
        : ofModule(Syntax.enclosing(element, SourceFile.class));
  }

  private static List<Parameter> parameters(Named definition) {
    return definition instanceof FunctionDefinition function ? function.getParameters() : List.of();
  }

  private static String spell(Signature signature, TypeTerms.Printer printer, boolean isFunction) {
    String parameters =
        signature.parameters().stream()
            .map(printer::print)
            .collect(Collectors.joining(", ", "(", ") -> "));
    return (isFunction || !signature.parameters().isEmpty() ? parameters : "")
        + printer.print(signature.result());
  }
}
