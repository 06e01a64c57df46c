package org.frp.lang.types;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.frp.TypeDefinition;

/** A type during inference. */
sealed interface TypeTerm {
  /** The term that this one stands for, as far as is known. */
  default TypeTerm known() {
    return this;
  }

  /** A type that is not known yet, or that a function leaves to its caller. */
  final class Open implements TypeTerm {
    TypeTerm binding;

    /** It is written {@code Ordered}. */
    boolean isOrdered;

    /** Flows between this and other open terms, which wait until one side is known. */
    List<Unifier.Flow> waiting = new ArrayList<>();

    @Override
    public TypeTerm known() {
      TypeTerm end = this;
      while (end instanceof Open open && open.binding != null) {
        end = open.binding;
      }
      for (TypeTerm link = this; link != end; ) {
        Open open = (Open) link;
        link = open.binding;
        open.binding = end;
      }
      return end;
    }
  }

  /**
   * An algebraic type or a {@code primtype} that is no number, or one of the forms of {@link
   * Lengths}. Terms share parts, so equality is identity.
   */
  final class Applied implements TypeTerm {
    final TypeDefinition definition;
    final List<TypeTerm> arguments;

    Applied(TypeDefinition definition, List<TypeTerm> arguments) {
      this.definition = definition;
      this.arguments = arguments;
    }
  }

  /** A number of at least some kind or, if fixed, of exactly that kind. */
  final class Numeric implements TypeTerm {
    private static final List<Numeric> FIXED =
        Stream.of(NumberKind.values()).map(kind -> new Numeric(kind, -1)).toList();

    final int index;
    final List<NumberGraph.Edge> edges = new ArrayList<>();
    NumberKind kind;
    boolean isInteger;

    /** For messages: the two types that made it wider than either; else null. */
    String mixture;

    Numeric(NumberKind kind, int index) {
      this.kind = kind;
      this.index = index;
    }

    static Numeric fixed(NumberKind kind) {
      return FIXED.get(kind.ordinal());
    }

    boolean isFixed() {
      return index < 0;
    }
  }

  /** A known length of an array, or count of a loop. */
  record Length(long value) implements TypeTerm {}

  /** Types without parts that no program can name. */
  enum Special implements TypeTerm {
    /** Of what is already in error. It agrees with everything, so that no second error follows. */
    BROKEN,
    /** Of a {@code switch:} expression. */
    STATE
  }
}
