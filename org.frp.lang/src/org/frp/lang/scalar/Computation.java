package org.frp.lang.scalar;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.scalar.Scalar.Local;

/** A small statement that only computes scalars, so it can be moved up or shared. */
public final class Computation {
  public final Statement statement;

  /** The locals that it reads and does not define. */
  public final Set<Local> inputs = new LinkedHashSet<>();

  /** Equal for two statements that do the same with the same inputs. */
  public final List<Object> shape = new ArrayList<>();

  private final Map<Scalar, Integer> defined = new IdentityHashMap<>();
  private int size;
  private boolean calls;

  private Computation(Statement statement) {
    this.statement = statement;
  }

  /** Takes time in proportion to {@code largest} at most. */
  public static Optional<Computation> of(Statement statement, int largest) {
    Computation computation = new Computation(statement);
    return computation.add(statement, largest) ? Optional.of(computation) : Optional.empty();
  }

  /** Whether it calls a function of the program. */
  public boolean calls() {
    return calls;
  }

  /** Its operations and branches, and the values that its calls pass. */
  public int size() {
    return size;
  }

  private boolean add(Statement part, int largest) {
    if (part instanceof Statement.Assign assign && assign.value() instanceof Scalar.Apply apply) {
      shape.add(apply.operator());
    } else if (part instanceof Statement.Call call && !call.callee().hasEffects) {
      shape.add(call.callee());
      size += call.arguments().size() + call.results().size();
      calls = true;
    } else if (!(part instanceof Statement.Branch) || part.arms().size() > largest) {
      return false;
    }
    if (++size > largest || !read(part.operands())) {
      return false;
    }
    for (Statement.Arm arm : part.arms()) {
      shape.add(List.of(arm.labels(), arm.body().size()));
      if (!arm.body().stream().allMatch(inner -> add(inner, largest)) || !read(arm.yields())) {
        return false;
      }
    }
    shape.add(part.results().stream().map(Local::type).toList());
    part.results().forEach(result -> defined.put(result, defined.size()));
    return part.results().stream().noneMatch(ArrayTypes::isArray);
  }

  private boolean read(List<Scalar> atoms) {
    shape.add(atoms.size());
    for (Scalar atom : atoms) {
      if (atom instanceof Scalar.Undefined) {
        return false;
      }
      shape.add(defined.containsKey(atom) ? defined.get(atom) : atom);
      if (atom instanceof Local local && !defined.containsKey(local)) {
        inputs.add(local);
      }
    }
    return true;
  }
}
