package org.frp.lang.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement.Arm;

/** Builds the body of a routine. It folds each operation, and computes none twice on one path. */
public final class Emitter {
  /** An arm that is still to be built. */
  public record Case(List<Constant> labels, Origin origin, Supplier<List<Scalar>> body) {}

  /**
   * What is known on this path: the local that holds an operation or a cell, or the value of a
   * local.
   */
  private final Map<Scalar, Scalar> known = new HashMap<>();

  private List<Scalar> learnt = new ArrayList<>();
  private List<Statement> body = new ArrayList<>();
  private boolean hasEffects;
  private final AssumedSizes assumed;

  public Emitter(AssumedSizes assumed) {
    this.assumed = assumed;
  }

  /** For code that is thrown away, or that folds no number. */
  public Emitter() {
    this(new AssumedSizes(NumberSizes.HOST));
  }

  public Routine finish(Routine routine, Origin origin, List<Scalar> results) {
    routine.body = new Arm(List.of(), origin, body, results);
    routine.hasEffects = hasEffects;
    return routine;
  }

  public void add(Statement statement) {
    hasEffects |=
        statement instanceof Statement.Invoke
            || statement instanceof Statement.Call call && call.callee().hasEffects
            || statement instanceof Statement.Load load
                && load.place() instanceof Lvalue.Cell cell
                && cell.isPassage;
    body.add(statement);
  }

  public Scalar apply(Object operator, Type type, Scalar... operands) {
    Scalar term =
        assumed.fold(
            new Scalar.Apply(operator, Arrays.stream(operands).map(this::current).toList(), type));
    // Two arrays that are begun alike must not share their start, as it would be copied half done.
    if (term instanceof Scalar.Apply
        && (!known.containsKey(term) || operands[0] instanceof Undefined)) {
      Local local = new Local(type, null);
      body.add(new Statement.Assign(local, term));
      learn(term, local);
    }
    return current(term instanceof Scalar.Apply ? known.get(term) : term);
  }

  public Scalar convert(Scalar number, Type type) {
    return number.type().equals(type) ? number : apply(Scalar.Special.CONVERT, type, number);
  }

  public Scalar equal(Scalar left, Scalar right) {
    return apply(BinaryOperator.EQUAL, Type.BOOL, left, right);
  }

  public Scalar and(Scalar left, Scalar right) {
    return apply(Scalar.Special.AND, Type.BOOL, left, right);
  }

  public Scalar or(Scalar left, Scalar right) {
    return apply(Scalar.Special.OR, Type.BOOL, left, right);
  }

  public Scalar not(Scalar operand) {
    return apply(UnaryOperator.NOT, Type.BOOL, operand);
  }

  public Local load(Lvalue place, Type type, String name) {
    Scalar content = new Scalar.Content(place, type);
    if (known.get(content) instanceof Local loaded) {
      return loaded;
    }
    Local local = new Local(type, name);
    body.add(new Statement.Load(local, place));
    if (place instanceof Lvalue.Cell) {
      learn(content, local);
    }
    return local;
  }

  public void store(Lvalue place, Scalar value) {
    if (place instanceof Lvalue.Cell cell) {
      known.remove(new Scalar.Content(cell, cell.type));
      hasEffects |= cell.isPassage;
    }
    body.add(new Statement.Store(place, current(value)));
  }

  public void when(Scalar condition, Runnable action) {
    choose(
        condition,
        () -> {
          action.run();
          return List.of();
        },
        List::of);
  }

  public List<Scalar> choose(
      Scalar condition, Supplier<List<Scalar>> whenTrue, Supplier<List<Scalar>> whenFalse) {
    return branch(
        condition,
        List.of(
            new Case(List.of(Constant.TRUE), Origin.NONE, whenTrue),
            new Case(List.of(Constant.FALSE), Origin.NONE, whenFalse)));
  }

  /** {@code round} emits the body, and gives the next values of the carried locals. */
  public Statement.Loop loop(
      Local index,
      int count,
      List<Local> carried,
      List<Scalar> initial,
      Supplier<List<Scalar>> round) {
    Statement.Loop loop =
        new Statement.Loop(
            index, count, carried, initial, build(new Case(List.of(), Origin.NONE, round), null));
    body.add(loop);
    return loop;
  }

  /** The last case takes every value that the others do not. */
  public List<Scalar> branch(Scalar written, List<Case> cases) {
    Scalar subject = current(written);
    if (subject instanceof Constant || cases.size() == 1) {
      return cases.stream()
          .filter(option -> option.labels().contains(subject))
          .findFirst()
          .orElse(cases.get(cases.size() - 1))
          .body()
          .get();
    }
    List<Arm> arms = new ArrayList<>();
    for (Case option : cases) {
      boolean exact =
          option.labels().size() == 1
              && (arms.size() < cases.size() - 1 || subject.type().equals(Type.BOOL));
      arms.add(
          build(option, exact && !(subject.type() instanceof Type.Primitive) ? subject : null));
    }
    settleUndefined(arms);
    List<Scalar> values = new ArrayList<>(arms.get(0).yields());
    List<Integer> differing = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      int index = i;
      if (subject.type().equals(Type.BOOL)
          && areOpposite(values.get(i), arms.get(1).yields().get(i))) {
        values.set(i, values.get(i).equals(Constant.TRUE) ? subject : not(subject));
      } else if (arms.stream()
          .anyMatch(arm -> !arm.yields().get(index).equals(values.get(index)))) {
        differing.add(i);
      }
    }
    List<Local> results =
        differing.stream().map(i -> new Local(values.get(i).type(), null)).toList();
    IntStream.range(0, results.size()).forEach(i -> values.set(differing.get(i), results.get(i)));
    body.add(
        new Statement.Branch(
            subject,
            arms.stream()
                .map(
                    arm -> arm.with(arm.body(), differing.stream().map(arm.yields()::get).toList()))
                .toList(),
            results));
    return values;
  }

  /** An arm that does not care yields what the others agree on, which spares a result. */
  private static void settleUndefined(List<Arm> arms) {
    for (int i = 0; i < arms.get(0).yields().size(); i++) {
      int index = i;
      List<Arm> caring =
          arms.stream().filter(arm -> !(arm.yields().get(index) instanceof Undefined)).toList();
      if (!caring.isEmpty() && caring.size() < arms.size()) {
        Scalar first = caring.get(0).yields().get(i);
        boolean isShared =
            caring.stream()
                .allMatch(arm -> arm.yields().get(index).equals(first) && !defines(arm, first));
        if (isShared || !ArrayTypes.isArray(first)) {
          Scalar filler = isShared ? first : new Constant(first.type(), 0);
          arms.replaceAll(arm -> filled(arm, index, filler));
        }
      }
    }
  }

  private static boolean defines(Arm arm, Scalar atom) {
    return arm.body().stream()
        .anyMatch(
            statement ->
                statement.results().contains(atom)
                    || statement instanceof Statement.Load load && load.target() == atom);
  }

  private static Arm filled(Arm arm, int index, Scalar filler) {
    List<Scalar> yields = new ArrayList<>(arm.yields());
    if (yields.get(index) instanceof Undefined) {
      yields.set(index, filler);
    }
    return arm.with(arm.body(), yields);
  }

  private static boolean areOpposite(Scalar one, Scalar other) {
    return one.type().equals(Type.BOOL)
        && one instanceof Constant
        && other instanceof Constant
        && !one.equals(other);
  }

  private Arm build(Case option, Scalar decided) {
    List<Statement> outerBody = body;
    List<Scalar> outerLearnt = learnt;
    body = new ArrayList<>();
    learnt = new ArrayList<>();
    if (decided != null) {
      learn(decided, option.labels().get(0));
    }
    List<Scalar> yields = option.body().get();
    Arm arm = new Arm(option.labels(), option.origin(), body, yields);
    learnt.forEach(known::remove);
    body = outerBody;
    learnt = outerLearnt;
    return arm;
  }

  private void learn(Scalar key, Scalar value) {
    known.put(key, value);
    learnt.add(key);
  }

  private Scalar current(Scalar atom) {
    return atom instanceof Local ? known.getOrDefault(atom, atom) : atom;
  }
}
