package org.frp.lang.vm.live.code;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * Makes a program report each iteration, and reads those reports. A block reports each of its
 * machines, and then its values. A machine reports its state, that state's block, and its choice.
 */
public final class Reporting {
  /** {@code frp_live_reports.c} has room for so many words at their longest. */
  private static final int ROOM = 48;

  private static final int STAY = 0;
  private static final int FIRST_OFFSET = 2;

  private final Program original;
  private final Program reporting;
  private final Set<Variable> ports = new HashSet<>();
  private final List<Device> virtualDevices;
  private final Set<String> chosen;
  private final Set<String> nodes = new TreeSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final Map<Block, List<Variable>> shown = new IdentityHashMap<>();
  private final Map<String, OutputColumn.ActiveState> stateColumns = new HashMap<>();

  /** Ports, states and tasknodes are always reported, and other nodes if they are chosen. */
  Reporting(Program program, Collection<String> chosen) {
    original = program;
    this.chosen = Set.copyOf(chosen);
    ports.addAll(Ports.inputs(program));
    ports.addAll(Ports.outputs(program));
    virtualDevices = program.virtualDevices();
    virtualDevices.forEach(device -> ports.add(device.variable()));
    for (OutputColumn column : OutputColumn.of(program, true)) {
      if (column instanceof OutputColumn.ActiveState state) {
        stateColumns.put(state.machine().name(), state);
      }
    }
    Block body = instrument(program.body(), List.of(), Ports.inputs(program), Set.of());
    reporting =
        new Program(
            program.name(),
            program.inputs(),
            program.outputs(),
            program.devices(),
            program.resources(),
            program.tasks(),
            program.constants(),
            body,
            program.origin(),
            program.sizes(),
            program.periodMillis(),
            program.claims());
  }

  Program program() {
    return reporting;
  }

  /** The qualified names of all that can be chosen, in order. */
  public Set<String> nodes() {
    return nodes;
  }

  /** What would be reported, were it not too large or of a type that only C knows. */
  public Set<String> leftOut() {
    return leftOut;
  }

  /** The block around reports what is in {@code outside}. */
  private Block instrument(
      Block block, List<Step> first, List<Variable> given, Set<Variable> outside) {
    Set<Variable> own = new LinkedHashSet<>(given);
    Set<Variable> futures = new HashSet<>();
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        own.add(define.target());
      } else if (step instanceof Step.Issue issue) {
        own.addAll(issue.results());
        futures.addAll(issue.results());
      } else {
        own.addAll(((Step.Machine) step).results());
      }
    }
    own.forEach(each -> nodes.add(each.qualifiedName()));
    List<Variable> values =
        own.stream()
            .filter(each -> !outside.contains(each))
            .filter(
                each ->
                    ports.contains(each)
                        || futures.contains(each)
                        || chosen.contains(each.qualifiedName()))
            .filter(this::fits)
            .toList();
    shown.put(block, values);
    Set<Variable> covered = new HashSet<>(outside);
    covered.addAll(values);
    List<Step> steps = new ArrayList<>(first);
    for (Step step : block.steps()) {
      steps.add(step instanceof Step.Machine machine ? instrument(machine, covered) : step);
    }
    values.forEach(each -> steps.add(effect(ValueWords.put(new Expr.Read(each)))));
    return block.withSteps(steps);
  }

  private Step instrument(Step.Machine machine, Set<Variable> outside) {
    List<State> states = new ArrayList<>();
    for (State state : machine.states()) {
      List<Step> first = List.of(effect(LiveCall.PUT.of(states.size())));
      Block body = instrument(state.body(), first, state.parameters(), outside);
      states.add(
          new State(
              state.name(), state.parameters(), body, instrument(state.next()), state.origin()));
    }
    return machine.with(states, machine.results());
  }

  private static Expr instrument(Expr next) {
    if (next instanceof Expr.If choice) {
      return new Expr.If(
          choice.condition(), instrument(choice.whenTrue()), instrument(choice.whenFalse()));
    } else if (next instanceof Expr.Let let) {
      return new Expr.Let(let.bindings(), instrument(let.body()));
    } else if (next instanceof Expr.Match match) {
      List<Expr.Arm> arms =
          match.arms().stream()
              .map(arm -> new Expr.Arm(arm.patterns(), instrument(arm.body())))
              .toList();
      return new Expr.Match(match.subject(), arms, match.type());
    }
    int word = next instanceof Expr.Goto jump ? FIRST_OFFSET + jump.offset() : STAY;
    return LiveCall.after(List.of(LiveCall.PUT.of(word)), next);
  }

  private boolean fits(Variable variable) {
    boolean fits =
        ValueWords.canTravel(variable.type()) && ValueWords.count(variable.type()) <= ROOM;
    if (!fits) {
      leftOut.add(variable.qualifiedName());
    }
    return fits;
  }

  private static Step effect(Expr call) {
    return new Step.Define(new Variable("reported", Type.INT), call, Origin.NONE);
  }

  /** Empty if the bytes are no report of this program. */
  public Optional<Report> read(byte[] bytes) {
    Reading reading = new Reading(ByteBuffer.wrap(bytes));
    try {
      reading.block(original.body());
    } catch (BufferUnderflowException | IndexOutOfBoundsException wrong) {
      return Optional.empty();
    }
    original.devices().forEach(reading::device);
    virtualDevices.forEach(reading::device);
    return Optional.of(new Report(reading.values, reading.choices))
        .filter(whole -> !reading.in.hasRemaining());
  }

  private final class Reading {
    final ByteBuffer in;
    final Map<String, Value> values = new LinkedHashMap<>();
    final Map<String, Integer> choices = new HashMap<>();
    private final Map<Device, Integer> modes = new HashMap<>();
    private final Set<Device> sampled = new HashSet<>();

    Reading(ByteBuffer in) {
      this.in = in;
    }

    void block(Block block) {
      block.modes().forEach((device, mode) -> modes.merge(device, mode, Math::max));
      sampled.addAll(block.sampled());
      for (Step step : block.steps()) {
        if (step instanceof Step.Machine machine) {
          OutputColumn.ActiveState column = stateColumns.get(machine.name());
          int state = word();
          if (!machine.isVirtualDevice()) {
            values.put(column.name(), column.cell(state));
          }
          block(machine.states().get(state).body());
          int choice = word();
          if (choice != STAY) {
            choices.put(column.name(), choice - FIRST_OFFSET);
          }
        }
      }
      shown
          .get(block)
          .forEach(
              each -> values.put(each.qualifiedName(), ValueWords.read(each.type(), this::word)));
    }

    /** The active states decide what is on. */
    void device(Device device) {
      int mode = modes.getOrDefault(device, 0);
      Power power = Power.of(device, mode, sampled.contains(device));
      if (device.hasModes()) {
        OutputColumn.DeviceMode column = new OutputColumn.DeviceMode(device);
        values.put(column.name(), column.cell(mode));
      }
      values.put(new OutputColumn.DevicePower(device).name(), OutputColumn.DevicePower.cell(power));
      if (power == Power.OFF || power == Power.WARM && !virtualDevices.contains(device)) {
        values.remove(device.name());
      }
    }

    private int word() {
      int bits = 0;
      byte next;
      int shift = 0;
      do {
        next = in.get();
        bits |= (next & 0x7F) << shift;
        shift += 7;
      } while (next < 0);
      return bits >>> 1 ^ -(bits & 1);
    }
  }
}
