package org.frp.lang.optimise.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** Rewrites a routine so that it reads and writes elements in the places that its arrays got. */
final class ElementAccesses {
  /** The body of an arm that is being filled. */
  private record Site(Site outer, int depth, List<Statement> body) {
    Site inner() {
      return new Site(this, depth + 1, new ArrayList<>());
    }

    Site sharedWith(Site other) {
      if (this == other) {
        return this;
      }
      return depth > other.depth ? outer.sharedWith(other) : sharedWith(other.outer);
    }
  }

  private final Coalescing sharing;
  private final NumberSizes sizes;
  private final Map<Coalescing.Group, Lvalue.Scratch> scratch = new HashMap<>();

  /** The innermost arm that holds every mention of a scratch array. */
  private final Map<Lvalue.Scratch, Site> homes = new LinkedHashMap<>();

  private final Area memory;

  ElementAccesses(Coalescing sharing, ScalarProgram code) {
    this.sharing = sharing;
    sizes = code.assumed().sizes;
    memory = code.memory();
  }

  Arm lower(Arm body) {
    Arm lowered = lower(body, List.of(), new Site(null, 0, new ArrayList<>()));
    homes.forEach((array, site) -> site.body().add(0, new Statement.Reserve(array)));
    return lowered;
  }

  private Arm lower(Arm arm, List<Local> results, Site site) {
    arm.body().forEach(statement -> lower(statement, site));
    copyAll(results, arm.yields(), site);
    return arm.with(site.body(), scalars(arm.yields()));
  }

  private void lower(Statement statement, Site site) {
    List<Scalar> operands = statement.operands();
    statement.results().stream()
        .filter(result -> ArrayTypes.isArray(result) && result.origin != Origin.NONE)
        .findFirst()
        .ifPresent(node -> site.body().add(new Statement.Remark(node.origin)));
    if (statement instanceof Statement.Assign assign && ArrayTypes.isArray(assign.target())) {
      copy(assign.target(), operands.get(0), site);
      site.body()
          .add(
              new Statement.Store(
                  element(assign.target(), operands.get(1), site), operands.get(2)));
    } else if (statement instanceof Statement.Assign assign
        && ArrayTypes.isArray(operands.get(0))) {
      site.body()
          .add(
              new Statement.Load(assign.target(), element(operands.get(0), operands.get(1), site)));
    } else if (statement instanceof Statement.Load load && ArrayTypes.isArray(load.target())) {
      copy(load.target(), load.place(), site);
    } else if (statement instanceof Statement.Store store && ArrayTypes.isArray(store.value())) {
      copy(store.place(), store.value(), site);
    } else if (statement instanceof Statement.Branch branch) {
      List<Arm> arms =
          branch.arms().stream().map(arm -> lower(arm, branch.results(), site.inner())).toList();
      site.body().add(new Statement.Branch(branch.subject(), arms, scalars(branch.results())));
    } else if (statement instanceof Statement.Loop loop) {
      lower(loop, site);
    } else {
      site.body().add(statement);
    }
  }

  private void lower(Statement.Loop loop, Site site) {
    copyAll(loop.carried(), loop.initial(), site);
    Site round = site.inner();
    List<Local> targets = sharing.interim.getOrDefault(loop, loop.carried());
    Arm body = lower(loop.body(), targets, round);
    copyAll(loop.carried(), List.copyOf(targets), round);
    site.body()
        .add(
            new Statement.Loop(
                loop.index(),
                loop.count(),
                scalars(loop.carried()),
                scalars(loop.initial()),
                body));
  }

  private void copyAll(List<Local> targets, List<Scalar> sources, Site site) {
    for (int i = 0; i < targets.size(); i++) {
      if (ArrayTypes.isArray(targets.get(i))) {
        copy(targets.get(i), sources.get(i), site);
      }
    }
  }

  /** Each is an array, as a value or as a place. */
  private void copy(Object target, Object source, Site site) {
    Lvalue to = place(target, site);
    if (source instanceof Undefined
        || !(source instanceof Constant) && to.equals(place(source, site))) {
      return;
    }
    Type type = (source instanceof Scalar value ? value : (Scalar) target).type();
    Local index = new Local(ArrayTypes.indexOf(type, sizes), "i");
    Local loaded = new Local(ArrayTypes.elementOf(type), null);
    Lvalue slot = new Lvalue.Element(to, index);
    List<Statement> round =
        source instanceof Constant filled
            ? List.of(new Statement.Store(slot, new Constant(loaded.type(), filled.bits())))
            : List.of(
                new Statement.Load(loaded, element(source, index, site)),
                new Statement.Store(slot, loaded));
    Arm body = new Arm(List.of(), Origin.NONE, round, List.of());
    site.body()
        .add(new Statement.Loop(index, ArrayTypes.lengthOf(type), List.of(), List.of(), body));
  }

  private Lvalue element(Object array, Scalar index, Site site) {
    return new Lvalue.Element(place(array, site), index);
  }

  private Lvalue place(Object array, Site site) {
    if (!(array instanceof Local local)) {
      return (Lvalue) array;
    }
    if (sharing.borrowed.containsKey(local)) {
      return sharing.borrowed.get(local);
    }
    Coalescing.Group group = sharing.groupOf(local);
    if (group.isPartial && group.leader instanceof Local partial) {
      // On the stack, C compilers would warn of reads that they cannot tell are guarded.
      group.leader = memory.add(nameOf(partial), partial.type());
    }
    if (!(group.leader instanceof Local leader)) {
      return (Lvalue) group.leader;
    }
    Lvalue.Scratch place =
        scratch.computeIfAbsent(
            group, key -> new Lvalue.Scratch(nameOf(leader), (Type.Array) leader.type()));
    homes.merge(place, site, Site::sharedWith);
    return place;
  }

  private static String nameOf(Local array) {
    return array.name == null ? "array" : array.name;
  }

  private static <T extends Scalar> List<T> scalars(List<T> atoms) {
    return atoms.stream().filter(atom -> !ArrayTypes.isArray(atom)).toList();
  }
}
