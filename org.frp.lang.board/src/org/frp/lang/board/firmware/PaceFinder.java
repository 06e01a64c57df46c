package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.ModePins;
import org.frp.lang.board.wiring.Option;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;

/** Reads a {@link Pace} from a program and its wiring. */
final class PaceFinder {
  private static final int MOST_NAMED = 3;

  private PaceFinder() {}

  /** {@code usersCode} names the user's functions and files that are part of the firmware. */
  static Pace of(
      Compilation compilation, Hardware hardware, Wiring wiring, List<String> usersCode) {
    Program program = compilation.program();
    List<Pace.Settling> settlings = new ArrayList<>();
    for (Device device : program.devices()) {
      wiring
          .find(device.name(), device.isInput())
          .flatMap(wire -> settling(program.body(), device, wire))
          .ifPresent(settlings::add);
    }
    Path module = compilation.files().top().path();
    int line =
        Wiring.blockOf(compilation.root(), hardware)
            .map(block -> NodeModelUtils.getNode(block).getStartLine())
            .orElse(0);
    return new Pace(
        module, line, wiring.period(), wiring.baud(), settlings, whyUncounted(program, usersCode));
  }

  private static Optional<String> whyUncounted(Program program, List<String> usersCode) {
    if (!program.resources().isEmpty()) {
      return Optional.of("the program has tasks, whose slices are part of an iteration");
    }
    SortedSet<String> names = new TreeSet<>(usersCode);
    ExpressionWalk.over(
        program,
        (expression, origin) -> {
          if (expression instanceof Expr.ForeignCall call) {
            names.add("primfunc " + call.function().name());
          }
        });
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the firmware has C of yours (%s%s)"
            .formatted(
                String.join(", ", names.stream().limit(MOST_NAMED).toList()),
                names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : ""));
  }

  private static Optional<Pace.Settling> settling(Block top, Device device, Connection wire) {
    long power = wire.power().map(pin -> pin.amount(Option.SETTLE, 0)).orElse(0);
    long mode = wire.modes().stream().mapToInt(ModePins::settle).max().orElse(0);
    if (power == 0 && mode == 0 || settlesOnlyAtStart(top, device)) {
      return Optional.empty();
    }
    // A wait takes up to one tick more, and a change of mode first waits for the one before.
    long ticks = (power > 0 ? power + 1 : 0) + (mode > 0 ? 2 * (mode + 1) : 0);
    Optional<String> coldStart = power >= mode ? coldStart(top, device) : Optional.empty();
    return Optional.of(new Pace.Settling(device.name(), Math.max(power, mode), ticks, coldStart));
  }

  /** Whether it stays in one mode throughout, and the first iteration has waited for it. */
  private static boolean settlesOnlyAtStart(Block top, Device device) {
    int highest = within(top).mapToInt(block -> block.mode(device)).max().orElse(0);
    boolean hasOneMode =
        within(top).allMatch(block -> block.modes().getOrDefault(device, highest) == highest);
    return hasOneMode
        && always(top, block -> block.modes().containsKey(device))
        && atFirst(top, block -> uses(block, device));
  }

  private static Optional<String> coldStart(Block top, Device device) {
    Predicate<Block> powers = block -> device.modes().isPowered(block.mode(device));
    List<Step.Machine> powering =
        machines(top).filter(machine -> within(machine).anyMatch(powers)).toList();
    if (powers.test(top) || powering.size() != 1) {
      return Optional.empty();
    }
    List<State> states = powering.get(0).states();
    for (State from : states) {
      if (within(from.body()).noneMatch(powers)) {
        for (int to : targets(from.next())) {
          if (atFirst(states.get(to).body(), block -> uses(block, device))) {
            return Optional.of(from.name() + " to " + states.get(to).name());
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean uses(Block block, Device device) {
    return device.isInput()
        ? block.sampled().contains(device)
        : block.modes().containsKey(device) && device.modes().isUsable(block.mode(device));
  }

  private static Set<Integer> targets(Expr next) {
    Set<Integer> targets = new TreeSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(next));
    while (!open.isEmpty()) {
      Expr expression = open.pop();
      if (expression instanceof Expr.Goto jump) {
        targets.add(jump.state());
      }
      open.addAll(expression.parts());
    }
    return targets;
  }

  private static Stream<Step.Machine> machines(Block block) {
    return block.steps().stream()
        .filter(Step.Machine.class::isInstance)
        .map(Step.Machine.class::cast);
  }

  private static Stream<Block> within(Block block) {
    return Stream.concat(Stream.of(block), machines(block).flatMap(PaceFinder::within));
  }

  private static Stream<Block> within(Step.Machine machine) {
    return machine.states().stream().flatMap(state -> within(state.body()));
  }

  /** Whether some active block passes the test, in whatever states the machines are. */
  private static boolean always(Block block, Predicate<Block> test) {
    return test.test(block)
        || machines(block)
            .anyMatch(each -> each.states().stream().allMatch(state -> always(state.body(), test)));
  }

  /** The same, just after the block is entered. */
  private static boolean atFirst(Block block, Predicate<Block> test) {
    return test.test(block)
        || machines(block)
            .anyMatch(each -> atFirst(each.states().get(each.initial().state()).body(), test));
  }
}
