package org.frp.lang.tokio.term;

import java.util.List;

/** A compound term, or an atom if it has no arguments. */
public final class Struct implements Term {
  public static final String CONS = ".";
  public static final Struct NIL = of("[]");
  public static final Struct TRUE = of("true");
  public static final Struct FAIL = of("fail");

  private final String name;
  private final Term[] arguments;
  private final SourceLine place;
  private final Domain domain;
  private final boolean timeless;
  private final boolean ground;

  /** Takes over the array. {@code place} is null for a term that a program builds. */
  public Struct(String name, Term[] arguments, SourceLine place) {
    this(name, arguments, place, null);
  }

  private Struct(String name, Term[] arguments, SourceLine place, Domain domain) {
    this.domain = domain;
    this.name = name;
    this.arguments = arguments;
    this.place = place;
    boolean allTimeless = !isReference();
    boolean allGround = true;
    for (Term argument : arguments) {
      allTimeless &= argument.isTimeless();
      allGround &= argument.isGround();
    }
    timeless = allTimeless;
    ground = allGround;
  }

  public static Struct of(String name, Term... arguments) {
    return new Struct(name, arguments, null);
  }

  public static Term list(List<? extends Term> items) {
    return list(items, NIL);
  }

  public static Term list(List<? extends Term> items, Term tail) {
    return chain(CONS, items, tail);
  }

  /** Nests a binary functor to the right: {@code f(a, f(b, last))}. */
  public static Term chain(String name, List<? extends Term> items, Term last) {
    Term chain = last;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = of(name, items.get(i), chain);
    }
    return chain;
  }

  public String name() {
    return name;
  }

  public int arity() {
    return arguments.length;
  }

  public Term argument(int index) {
    return arguments[index];
  }

  public List<Term> arguments() {
    return List.of(arguments);
  }

  public Key key() {
    return new Key(name, arguments.length);
  }

  /** Null unless the term was read from text. */
  public SourceLine place() {
    return place;
  }

  public Struct with(Term... newArguments) {
    return new Struct(name, newArguments, place, domain);
  }

  /** The same term, as a module gives it. */
  public Struct among(Domain others) {
    return new Struct(name, arguments, place, others);
  }

  /** Null unless a module gave this value. */
  public Domain domain() {
    return domain;
  }

  /** It stands for a value that is kept elsewhere: {@code @X}, {@code *x}, or a field. */
  public boolean isReference() {
    if (arguments.length == 1) {
      return name.equals("@") || name.equals("*") || isLast();
    }
    return arguments.length == 2 && name.equals("..");
  }

  /** It is {@code last(*x)}. */
  public boolean isLast() {
    return is("last", 1) && arguments[0].is("*", 1);
  }

  @Override
  public boolean is(String wanted, int arity) {
    return arguments.length == arity && name.equals(wanted);
  }

  @Override
  public boolean isTimeless() {
    return timeless;
  }

  @Override
  public boolean isGround() {
    return ground;
  }
}
