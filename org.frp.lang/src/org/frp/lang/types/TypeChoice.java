package org.frp.lang.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Loop;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.Type;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Numeric;

/** The types within a definition once nothing is left open. What no use decides is {@code Unit}. */
public final class TypeChoice {
  private final Typing typing;
  private final Monotypes monotypes;
  private final Map<TypeTerm, Type> chosen = new HashMap<>();
  private final Map<TypeTerm, Long> lengths = new HashMap<>();
  private final NumberKind[] kinds;
  private final SourceFile module;

  TypeChoice(Typing typing, Monotypes monotypes, SourceFile module) {
    this.typing = typing;
    this.monotypes = monotypes;
    this.module = module;
    kinds = typing.narrowest();
  }

  TypeChoice(
      Typing typing,
      Monotypes monotypes,
      SourceFile module,
      List<Type> signature,
      Map<Integer, Long> constants) {
    this.typing = typing;
    this.monotypes = monotypes;
    this.module = module;
    Map<Numeric, NumberKind> given = new HashMap<>();
    List<TypeTerm> terms = typing.generic.signature.terms();
    for (int i = 0; i < terms.size(); i++) {
      match(terms.get(i), signature.get(i), given);
    }
    typing
        .generic
        .signature
        .constants()
        .forEach((i, length) -> lengths.put(length.known(), constants.get(i)));
    kinds = typing.unifier.numbers.decide(given, typing.core.defaultReal());
  }

  /** Of an expression, a pattern, a parameter, a port or a node. */
  public Type typeOf(EObject element) {
    return resolve(typing.terms.get(element));
  }

  /** The parameters and then the result of what a call, an operator or a reference uses. */
  public List<Type> signatureOf(EObject use) {
    return typing.uses.get(use).terms().stream().map(this::resolve).toList();
  }

  /** The same without the result, which for a state has a type only where it is held as a value. */
  public List<Type> parametersOf(EObject use) {
    return typing.uses.get(use).parameters().stream().map(this::resolve).toList();
  }

  /** By position, the arguments of a call or an instance that must be constants. */
  public Map<Integer, Long> constantsOf(EObject use) {
    Map<Integer, Long> values = new HashMap<>();
    typing
        .uses
        .get(use)
        .constants()
        .forEach((i, length) -> values.put(i, Lengths.evaluate(length, lengths)));
    return values;
  }

  /** How many rounds a loop over indices has. */
  public int countOf(Loop loop) {
    return Lengths.require(
        Lengths.evaluate(typing.lengths.termOf(loop.getCount()), lengths), false);
  }

  /** The position in its record of the field that a call or a change means; -1 if it means none. */
  public int fieldOf(EObject use) {
    FieldDefinition field = typing.fields.meant.get(use);
    return field == null
        ? -1
        : ((ConstructorDefinition) field.eContainer()).getFields().indexOf(field);
  }

  public Type int64() {
    return monotypes.number(NumberKind.INT64);
  }

  /** The program's {@code Int}. */
  public Type.Primitive integer() {
    return (Type.Primitive) monotypes.number(NumberKind.INT);
  }

  /** The type of a state that is held as a value. */
  public Type stateType() {
    return monotypes.states(module);
  }

  Type resolve(TypeTerm term) {
    TypeTerm known = term.known();
    Type type = chosen.get(known);
    if (type == null) {
      type = monotypes.resolve(known, this::leaf, lengths);
      chosen.put(known, type);
    }
    return type;
  }

  private Type leaf(TypeTerm leaf) {
    if (leaf instanceof Numeric number) {
      return monotypes.number(kinds[number.index]);
    }
    return leaf == TypeTerm.Special.STATE
        ? monotypes.states(module)
        : chosen.computeIfAbsent(
            leaf, open -> isGenericModule() ? monotypes.number(NumberKind.INT) : monotypes.unit());
  }

  /** Run by itself, as in its tests, such a module works on {@code Int}s. */
  private boolean isGenericModule() {
    return module != null && typing.generic != null;
  }

  private void match(TypeTerm term, Type type, Map<Numeric, NumberKind> given) {
    TypeTerm known = term.known();
    if (known instanceof Numeric number) {
      given.put(number, monotypes.kindOf(type));
    } else if (known instanceof Applied applied && type instanceof Type.Array array) {
      match(applied.arguments.get(0), array.element(), given);
      lengths.put(applied.arguments.get(1).known(), (long) array.length());
    } else if (known instanceof Applied applied) {
      for (int i = 0; i < applied.arguments.size(); i++) {
        match(applied.arguments.get(i), ((Type.Data) type).arguments().get(i), given);
      }
    } else {
      chosen.put(known, type);
    }
  }
}
