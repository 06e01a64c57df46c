package org.frp.lang.types;

import org.frp.lang.frp.ArrayLiteral;
import org.frp.lang.frp.Comprehension;
import org.frp.lang.frp.Element;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.Fold;
import org.frp.lang.frp.Loop;
import org.frp.lang.frp.Repetition;
import org.frp.lang.frp.util.FrpSwitch;
import org.frp.lang.types.TypeTerm.Length;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;

/** Infers the types of arrays and loops. It gives null for any other expression. */
final class ArrayTyper extends FrpSwitch<TypeTerm> {
  private record Parts(TypeTerm element, TypeTerm length) {}

  private final Typing typing;

  ArrayTyper(Typing typing) {
    this.typing = typing;
  }

  @Override
  public TypeTerm caseArrayLiteral(ArrayLiteral array) {
    TypeTerm element = new Open();
    array.getElements().forEach(each -> typing.expressions.check(each, element));
    return Lengths.array(element, new Length(array.getElements().size()));
  }

  @Override
  public TypeTerm caseRepetition(Repetition array) {
    return Lengths.array(
        typing.expressions.widenable(array.getElement()),
        typing.lengths.written(array.getLength(), true));
  }

  @Override
  public TypeTerm caseComprehension(Comprehension array) {
    TypeTerm length = rounds(array.getLoop(), true);
    return Lengths.array(typing.expressions.widenable(array.getElement()), length);
  }

  @Override
  public TypeTerm caseFold(Fold fold) {
    TypeTerm accumulator = new Open();
    new PatternTyper(typing).bind(fold.getAccumulator(), accumulator);
    typing.expressions.check(fold.getInitial(), accumulator);
    rounds(fold.getLoop(), false);
    typing.expressions.check(fold.getBody(), accumulator);
    return accumulator;
  }

  @Override
  public TypeTerm caseElement(Element element) {
    Expression subject = Selections.subject(element);
    Parts parts = parts(subject);
    typing.expressions.check(element.getIndex(), typing.unifier.numbers.freshInteger());
    if (element.getValue() == null) {
      return parts.element();
    }
    typing.expressions.check(element.getValue(), parts.element());
    return parts.element() == Special.BROKEN
        ? Special.BROKEN
        : Lengths.array(parts.element(), parts.length());
  }

  /** Gives the variable of a loop its type, and returns how many rounds there are. */
  private TypeTerm rounds(Loop loop, boolean makesArray) {
    if (loop == null) {
      return Special.BROKEN;
    }
    Parts parts =
        loop.getArray() != null
            ? parts(loop.getArray())
            : new Parts(
                Numeric.fixed(NumberKind.INT), typing.lengths.written(loop.getCount(), makesArray));
    new PatternTyper(typing).bind(loop.getVariable(), parts.element());
    return parts.length();
  }

  private Parts parts(Expression array) {
    TypeTerm term = typing.expressions.infer(array);
    Parts parts = new Parts(new Open(), new Open());
    if (typing.unifier.tryUnify(term, Lengths.array(parts.element(), parts.length()), array)) {
      return parts;
    }
    boolean counts = array.eContainer() instanceof Loop && term.known() instanceof Numeric;
    typing.unifier.error(
        array,
        "expected an array, found "
            + Unifier.printer().print(term)
            + (counts ? "; to count, write for i < n" : ""));
    return new Parts(Special.BROKEN, Special.BROKEN);
  }
}
