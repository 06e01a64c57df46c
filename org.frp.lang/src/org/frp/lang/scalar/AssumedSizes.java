package org.frp.lang.scalar;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Statement.Arm;

/**
 * Which of the chip's sizes the code relies on. Where it relies on none, it means on every chip
 * what the program would if it were compiled for that chip.
 */
public final class AssumedSizes {
  /** Reals that differ by a smaller part than this differ only in their rounding. */
  private static final double ROUNDING = 0x1p-16;

  public final NumberSizes sizes;
  private final Set<ChipSize> reliedOn = EnumSet.noneOf(ChipSize.class);
  private final Map<Type, Optional<ChipSize>> deciders = new HashMap<>();
  private final Map<Type, Type> elsewhere = new HashMap<>();

  public AssumedSizes(NumberSizes sizes) {
    this.sizes = sizes;
  }

  public Set<ChipSize> reliedOn() {
    return Collections.unmodifiableSet(reliedOn);
  }

  /** The size that decides a type's width, unless that is the same on every chip. */
  public Optional<ChipSize> deciding(Type type) {
    if (!(type instanceof Type.Primitive number)) {
      return Optional.empty();
    }
    return deciders.computeIfAbsent(
        type,
        key ->
            Arrays.stream(ChipSize.values())
                .filter(
                    size -> sizes.representation(number.cType()).equals(number.representation()))
                .filter(
                    size ->
                        !size.changedIn(sizes)
                            .representation(number.cType())
                            .equals(number.representation()))
                .findFirst());
  }

  public void relyOn(Type type) {
    deciding(type).ifPresent(reliedOn::add);
  }

  /** As {@link Folding#simplify}, noting a result that another chip would not get. */
  public Scalar fold(Apply apply) {
    Scalar result = Folding.simplify(apply);
    if (result instanceof Constant folded
        && apply.operands().stream().allMatch(Constant.class::isInstance)) {
      compareElsewhere(apply, folded, apply.type());
      if (!apply.operands().get(0).type().equals(apply.type())) {
        compareElsewhere(apply, folded, apply.operands().get(0).type());
      }
    }
    return result;
  }

  /**
   * Notes the constants that a smaller chip cannot hold. Whoever names a size other than the host's
   * means it, so then any arithmetic in that size relies on it.
   */
  public void survey(ScalarProgram code) {
    for (Routine routine : code.routines()) {
      routine.body.yields().forEach(this::survey);
      routine.body.forEachStatement(this::survey);
    }
  }

  private void survey(Statement statement) {
    statement.operands().forEach(this::survey);
    for (Arm arm : statement.arms()) {
      arm.labels().forEach(this::survey);
      arm.yields().forEach(this::survey);
    }
    if (statement instanceof Statement.Loop loop) {
      survey(new Constant(loop.index().type(), loop.count()));
    } else if (statement instanceof Statement.Assign assign && overflows((Apply) assign.value())) {
      deciding(assign.target().type())
          .filter(size -> size.bitsIn(sizes) != size.bitsIn(NumberSizes.HOST))
          .ifPresent(reliedOn::add);
      surveyShift((Apply) assign.value());
    }
  }

  /**
   * A count is taken modulo the width, so one that a smaller chip cannot reach is another there.
   */
  private void surveyShift(Apply apply) {
    Object operator = apply.meaning();
    if ((operator == BinaryOperator.SHIFT_LEFT || operator == BinaryOperator.SHIFT_RIGHT)
        && apply.operands().get(1) instanceof Constant count) {
      deciding(apply.type())
          .filter(size -> (count.bits() & size.leastBits) != 0)
          .ifPresent(reliedOn::add);
    }
  }

  private void survey(Scalar atom) {
    Type type = ArrayTypes.elementOf(atom.type());
    if (atom instanceof Table table) {
      table.entries().forEach(this::survey);
    } else if (atom instanceof Constant constant && deciding(type).isPresent()) {
      Constant single = new Constant(type, constant.bits());
      if (!agree(single, moved(single, deciding(type).get()))) {
        relyOn(type);
      }
    }
  }

  /** Whether the result can depend on the width of its type. */
  private static boolean overflows(Apply apply) {
    Object operator = apply.meaning();
    return operator == Special.CONVERT
        ? !apply.operands().get(0).type().equals(Type.BOOL)
        : !(operator instanceof Special)
            && !List.of(BinaryOperator.BIT_AND, BinaryOperator.BIT_OR, BinaryOperator.BIT_XOR)
                .contains(operator);
  }

  private void compareElsewhere(Apply apply, Constant folded, Type type) {
    ChipSize size = deciding(type).orElse(null);
    if (size != null && !reliedOn.contains(size)) {
      List<Scalar> operands =
          apply.operands().stream().<Scalar>map(each -> moved((Constant) each, size)).toList();
      Scalar other =
          Folding.simplify(new Apply(apply.operator(), operands, moved(apply.type(), size)));
      if (!(other instanceof Constant constant && agree(folded, constant))) {
        reliedOn.add(size);
      }
    }
  }

  private Type moved(Type type, ChipSize size) {
    return deciding(type).orElse(null) == size && type instanceof Type.Primitive number
        ? elsewhere.computeIfAbsent(
            type, key -> size.changedIn(sizes).primitive(number.name(), number.cType()))
        : type;
  }

  private Constant moved(Constant constant, ChipSize size) {
    if (!(moved(constant.type(), size) instanceof Type.Primitive type) || type == constant.type()) {
      return constant;
    }
    return type.representation().isReal()
        ? Constant.ofReal(
            type,
            type.representation().bits() == Float.SIZE ? (float) constant.real() : constant.real())
        : new Constant(type, type.representation().wrap(constant.bits()));
  }

  private static boolean agree(Constant here, Constant there) {
    return Folding.isReal(here.type())
        ? Math.abs(here.real() - there.real()) <= Math.abs(here.real()) * ROUNDING
        : here.integer().equals(there.integer());
  }
}
