package org.frp.lang.optimise.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/**
 * Puts off the updates of an array whose old elements are still read, until it is needed as a
 * whole, which is mostly where it is remembered. Until then a read of the new array asks whether it
 * hits a changed element, and otherwise reads the old one. So neither has to be copied.
 */
final class DeferredUpdates extends Rewriting {
  private record Change(Scalar applies, Scalar index, Scalar element) {}

  /**
   * An array: its base, or else on some paths another altogether, and then the changes in order.
   */
  private record Version(Scalar base, Scalar isOther, Scalar other, List<Change> changes) {
    static Version of(Scalar array) {
      return new Version(array, Constant.FALSE, new Undefined(array.type()), List.of());
    }
  }

  private final UpdateChains chains;
  private final NumberSizes sizes;
  private final Map<Scalar, Version> versions = new IdentityHashMap<>();

  /** The arrays that have been made whole on this path. */
  private Map<Scalar, Scalar> made = new IdentityHashMap<>();

  DeferredUpdates(AssumedSizes assumed, UpdateChains chains) {
    super(assumed);
    this.chains = chains;
    sizes = assumed.sizes;
  }

  @Override
  protected void assign(Statement.Assign assign) {
    Apply apply = (Apply) assign.value();
    List<Scalar> operands = apply.operands();
    Scalar array = operands.get(0);
    if (chains.isChained(assign.target())) {
      Version old = version(array);
      List<Change> changes = new ArrayList<>(old.changes());
      changes.add(
          new Change(Constant.TRUE, index(array, operands.get(1)), replaced(operands.get(2))));
      versions.put(assign.target(), new Version(old.base(), old.isOther(), old.other(), changes));
    } else if (apply.operator() == Special.ELEMENT
        && chains.isChained(array)
        && !made.containsKey(array)) {
      Version version = version(array);
      replace(
          assign.target(), read(version, version.changes().size(), index(array, operands.get(1))));
    } else {
      super.assign(assign);
    }
  }

  @Override
  protected void branch(Statement.Branch branch) {
    List<Emitter.Case> cases =
        branch.arms().stream()
            .map(
                arm ->
                    new Emitter.Case(
                        arm.labels(), arm.origin(), () -> onOwnPath(() -> yielded(branch, arm))))
            .toList();
    Deque<Scalar> values = new ArrayDeque<>(out.branch(replaced(branch.subject()), cases));
    for (Local result : branch.results()) {
      if (chains.isChained(result)) {
        versions.put(result, unpacked(chains.of(result), values));
      } else {
        replace(result, values.pop());
      }
    }
  }

  @Override
  protected List<Scalar> emit(Arm arm) {
    return onOwnPath(() -> super.emit(arm));
  }

  @Override
  protected Scalar replaced(Scalar atom) {
    if (!chains.isChained(atom)) {
      return super.replaced(atom);
    }
    if (!made.containsKey(atom)) {
      made.put(atom, whole(versions.get(atom)));
      inheritName((Local) atom, made.get(atom));
    }
    return made.get(atom);
  }

  private List<Scalar> onOwnPath(Supplier<List<Scalar>> path) {
    Map<Scalar, Scalar> before = made;
    made = new IdentityHashMap<>(before);
    List<Scalar> yields = path.get();
    made = before;
    return yields;
  }

  private List<Scalar> yielded(Statement.Branch branch, Arm arm) {
    arm.body().forEach(this::emit);
    List<Scalar> values = new ArrayList<>();
    for (int i = 0; i < arm.yields().size(); i++) {
      Local result = branch.results().get(i);
      Scalar value = arm.yields().get(i);
      if (chains.isChained(result)) {
        pack(chains.of(result), value, values);
      } else {
        values.add(replaced(value));
      }
    }
    return values;
  }

  /** Every arm of a branch yields a version in the same shape. */
  private void pack(UpdateChains.Chain chain, Scalar array, List<Scalar> values) {
    Version version =
        chains.of(array).base() == chain.base()
            ? version(array)
            : new Version(chain.base(), Constant.TRUE, replaced(array), List.of());
    values.addAll(List.of(version.isOther(), version.other()));
    version
        .changes()
        .forEach(
            change -> values.addAll(List.of(change.applies(), change.index(), change.element())));
    for (int i = version.changes().size(); i < chain.changes(); i++) {
      values.add(Constant.FALSE);
      values.add(new Undefined(ArrayTypes.indexOf(array.type(), sizes)));
      values.add(new Undefined(ArrayTypes.elementOf(array.type())));
    }
  }

  private Version unpacked(UpdateChains.Chain chain, Deque<Scalar> values) {
    Version version =
        new Version(replaced(chain.base()), values.pop(), values.pop(), new ArrayList<>());
    for (int i = 0; i < chain.changes(); i++) {
      version.changes().add(new Change(values.pop(), values.pop(), values.pop()));
    }
    version.changes().removeIf(change -> change.applies().equals(Constant.FALSE));
    return version;
  }

  private Version version(Scalar array) {
    return chains.isChained(array) ? versions.get(array) : Version.of(replaced(array));
  }

  private Scalar index(Scalar array, Scalar index) {
    return out.convert(replaced(index), ArrayTypes.indexOf(array.type(), sizes));
  }

  /** An element after the first so many changes. */
  private Scalar read(Version version, int changes, Scalar index) {
    Type type = ArrayTypes.elementOf(version.base().type());
    if (changes == 0) {
      return either(
          version.isOther(),
          () -> out.apply(Special.ELEMENT, type, version.other(), index),
          () -> out.apply(Special.ELEMENT, type, version.base(), index));
    }
    Change change = version.changes().get(changes - 1);
    return either(
        out.and(change.applies(), out.equal(change.index(), index)),
        change::element,
        () -> read(version, changes - 1, index));
  }

  private Scalar whole(Version version) {
    Scalar array = either(version.isOther(), version::other, version::base);
    for (Change change : version.changes()) {
      Scalar before = array;
      array =
          either(
              change.applies(),
              () ->
                  out.apply(
                      Special.REPLACE, before.type(), before, change.index(), change.element()),
              () -> before);
    }
    return array;
  }

  private Scalar either(Scalar condition, Supplier<Scalar> whenTrue, Supplier<Scalar> whenFalse) {
    return out.choose(condition, () -> List.of(whenTrue.get()), () -> List.of(whenFalse.get()))
        .get(0);
  }
}
