package org.frp.lang.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ArrayLiteral;
import org.frp.lang.frp.Comprehension;
import org.frp.lang.frp.Element;
import org.frp.lang.frp.FieldChange;
import org.frp.lang.frp.Fold;
import org.frp.lang.frp.Loop;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.frp.Repetition;
import org.frp.lang.frp.util.FrpSwitch;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.problem.Codes;
import org.frp.lang.types.Selections;
import org.frp.lang.types.TypeChoice;

/** Lowers arrays, loops and changes of fields. It gives null for any other expression. */
final class ArrayLowering extends FrpSwitch<Expr> {
  /**
   * The head of a loop.
   *
   * @param before binds the array, if the loop is over one
   * @param each binds the element, in every round
   */
  private record Rounds(
      Variable index, int count, List<Expr.Binding> before, List<Expr.Binding> each) {}

  private final ExpressionLowering expressions;
  private final TypeChoice types;
  private final NumberChecks numbers;

  ArrayLowering(ExpressionLowering expressions, TypeChoice types, NumberChecks numbers) {
    this.expressions = expressions;
    this.types = types;
    this.numbers = numbers;
  }

  @Override
  public Expr caseArrayLiteral(ArrayLiteral array) {
    Type.Array type = (Type.Array) types.typeOf(array);
    return new Expr.ArrayOf(
        expressions.lowerAll(
            array.getElements(), Collections.nCopies(type.length(), type.element())),
        type);
  }

  @Override
  public Expr caseRepetition(Repetition array) {
    Type.Array type = (Type.Array) types.typeOf(array);
    List<Expr.Binding> before = new ArrayList<>();
    Expr element = once(expressions.lower(array.getElement(), type.element()), "element", before);
    Variable index = new Variable("i", indexType(type.length(), array));
    return let(
        before, new Expr.Generate(index, expressions.repeated(type.length(), () -> element), type));
  }

  @Override
  public Expr caseComprehension(Comprehension array) {
    Type.Array type = (Type.Array) types.typeOf(array);
    Rounds rounds = rounds(array.getLoop());
    Expr element =
        expressions.repeated(
            rounds.count(), () -> expressions.lower(array.getElement(), type.element()));
    return let(
        rounds.before(), new Expr.Generate(rounds.index(), let(rounds.each(), element), type));
  }

  @Override
  public Expr caseFold(Fold fold) {
    Type type = types.typeOf(fold);
    Expr initial = expressions.lower(fold.getInitial(), type);
    Rounds rounds = rounds(fold.getLoop());
    Variable accumulator = expressions.declareAll(fold.getAccumulator(), type, rounds.each());
    Expr body = expressions.repeated(rounds.count(), () -> expressions.lower(fold.getBody(), type));
    Expr result =
        let(
            rounds.before(),
            new Expr.Fold(
                accumulator, initial, rounds.index(), rounds.count(), let(rounds.each(), body)));
    numbers.inherit(result, body);
    return result;
  }

  @Override
  public Expr caseElement(Element element) {
    Expr array = expressions.lower(Selections.subject(element));
    Type.Array type = (Type.Array) array.type();
    Expr index = expressions.lower(element.getIndex());
    BigInteger known = numbers.valueOf(index);
    if (known != null
        && (known.signum() < 0 || known.compareTo(BigInteger.valueOf(type.length())) >= 0)) {
      throw new LoweringError(
          element.getIndex(),
          Codes.OUT_OF_RANGE,
          "%s has no element %s; its indices are from 0 to %d"
              .formatted(type, known, type.length() - 1));
    }
    return element.getValue() == null
        ? new Expr.Index(array, index)
        : new Expr.Update(array, index, expressions.lower(element.getValue(), type.element()));
  }

  @Override
  public Expr caseRecordUpdate(RecordUpdate update) {
    List<Expr.Binding> before = new ArrayList<>();
    Expr record = once(expressions.lower(Selections.subject(update)), "record", before);
    Type.Data type = (Type.Data) record.type();
    List<Expr> fields = new ArrayList<>();
    type.constructors()
        .get(0)
        .fields()
        .forEach(field -> fields.add(Values.field(record, fields.size())));
    for (FieldChange change : update.getChanges()) {
      int position = types.fieldOf(change);
      fields.set(position, expressions.lower(change.getValue(), fields.get(position).type()));
    }
    return let(before, new Expr.Construct(type, 0, fields));
  }

  private Rounds rounds(Loop loop) {
    List<Expr.Binding> before = new ArrayList<>();
    List<Expr.Binding> each = new ArrayList<>();
    if (loop.getArray() == null) {
      int count = types.countOf(loop);
      Variable index = expressions.declareAll(loop.getVariable(), indexType(count, loop), each);
      return new Rounds(index, count, before, each);
    }
    Expr array = once(expressions.lower(loop.getArray()), "array", before);
    Type.Array type = (Type.Array) array.type();
    Variable index = new Variable("i", indexType(type.length(), loop));
    Variable element = expressions.declareAll(loop.getVariable(), type.element(), each);
    each.add(new Expr.Binding(element, new Expr.Index(array, new Expr.Read(index))));
    return new Rounds(index, type.length(), before, each);
  }

  private Type indexType(int count, EObject place) {
    Representation range = types.integer().representation();
    if (!range.holds(BigInteger.valueOf(count))) {
      throw new LoweringError(
          place,
          Codes.OUT_OF_RANGE,
          "an Int of %d bits cannot count to %d".formatted(range.bits(), count));
    }
    return types.integer();
  }

  /** What stands for a value as often as wanted, without computing it again. */
  private static Expr once(Expr value, String name, List<Expr.Binding> bindings) {
    if (isPlain(value)) {
      return value;
    }
    Variable variable = new Variable(name, value.type());
    bindings.add(new Expr.Binding(variable, value));
    return new Expr.Read(variable);
  }

  private static boolean isPlain(Expr value) {
    return value instanceof Expr.Select select
        ? isPlain(select.value())
        : value.parts().isEmpty()
            && !(value instanceof Expr.Call || value instanceof Expr.ForeignCall);
  }

  private static Expr let(List<Expr.Binding> bindings, Expr body) {
    return bindings.isEmpty() ? body : new Expr.Let(bindings, body);
  }
}
