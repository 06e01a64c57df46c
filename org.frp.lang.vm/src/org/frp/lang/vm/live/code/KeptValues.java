package org.frp.lang.vm.live.code;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.optimise.flatten.Handover;
import org.frp.lang.vm.live.link.Frames;

/**
 * Saves each value under a key that is made of its name and type, and looks for it by that key. The
 * key of a state holds its parameters, and that of a tasknode its task.
 */
final class KeptValues implements Handover {
  /** A key and a length. */
  private static final int WORDS_OF_ENTRY = 2;

  private final StableNames names;
  private final List<Device> devices;
  private final Map<Object, Integer> keys = new IdentityHashMap<>();
  private final Map<Integer, String> namesByKey = new HashMap<>();
  private final long words;

  KeptValues(Program program, StableNames names) {
    this.names = names;
    devices = program.devices();
    words = survey(program.body());
  }

  /** The most that the program saves. */
  long words() {
    return words;
  }

  Optional<String> name(int key) {
    return Optional.ofNullable(namesByKey.get(key));
  }

  private long survey(Block block) {
    long total = 0;
    Map<String, List<Memory>> wholes =
        block.memories().stream()
            .collect(Collectors.groupingBy(this::whole, LinkedHashMap::new, Collectors.toList()));
    wholes.forEach(this::assignKeys);
    for (Memory memory : block.memories()) {
      total += WORDS_OF_ENTRY + ValueWords.count(memory.variable().type());
    }
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        assignKey(machine, names.of(machine), "");
        total +=
            machine.states().stream().mapToLong(state -> survey(machine, state)).max().orElse(0);
      } else if (step instanceof Step.Issue issue) {
        String nodes = issue.results().stream().map(names::of).collect(Collectors.joining(" and "));
        assignKey(issue, "the task " + issue.slot().name() + " of " + nodes, "");
        total += WORDS_OF_ENTRY;
      }
    }
    return total;
  }

  private long survey(Step.Machine machine, State state) {
    List<Type.Field> parameters =
        state.parameters().stream().map(each -> new Type.Field(each.name(), each.type())).toList();
    assignKey(state, names.of(machine), state.name() + ValueWords.signature(parameters));
    return WORDS_OF_ENTRY
        + parameters.stream().mapToLong(each -> ValueWords.count(each.type())).sum()
        + survey(state.body());
  }

  /**
   * What is kept whole or not at all. A block of the library is, since a filter with a new window
   * must not take itself to have started.
   */
  private String whole(Memory memory) {
    return names.libraryBlockOf(memory.variable()).orElseGet(() -> names.of(memory.variable()));
  }

  private void assignKeys(String whole, List<Memory> memories) {
    String types =
        memories.stream()
            .map(memory -> ValueWords.signature(memory.variable().type()))
            .sorted()
            .collect(Collectors.joining(" "));
    memories.forEach(memory -> assignKey(memory, whole, names.of(memory.variable()) + ":" + types));
  }

  private void assignKey(Object holder, String name, String signature) {
    String text = name + ":" + signature;
    int key;
    do {
      key = Frames.checksum(text.getBytes(StandardCharsets.UTF_8));
      text += "'";
    } while (namesByKey.putIfAbsent(key, name) != null);
    keys.put(holder, key);
  }

  @Override
  public Expr isDue() {
    return LiveCall.IS_LEAVING.of();
  }

  @Override
  public Expr save(Memory memory) {
    return entry(memory, List.of(new Expr.Last(memory.variable())));
  }

  @Override
  public Expr save(Step.Machine machine, int state) {
    State active = machine.states().get(state);
    return entry(active, active.parameters().stream().<Expr>map(Expr.Read::new).toList());
  }

  @Override
  public Expr save(Step.Issue issue) {
    return entry(issue, List.of());
  }

  private Expr entry(Object holder, List<Expr> values) {
    List<Expr> calls = new ArrayList<>();
    if (values.stream().map(Expr::type).allMatch(ValueWords::canTravel)) {
      calls.add(LiveCall.KEY.of(keys.get(holder)));
      values.forEach(value -> calls.add(ValueWords.put(value)));
    }
    return LiveCall.all(calls);
  }

  @Override
  public Expr keeps(Memory memory) {
    return LiveCall.FIND.of(keys.get(memory));
  }

  @Override
  public Expr keeps(Step.Issue issue) {
    return LiveCall.FIND.of(keys.get(issue));
  }

  @Override
  public Expr kept(Memory memory) {
    Type type = memory.variable().type();
    return ValueWords.canTravel(type) ? ValueWords.get(type) : memory.initial();
  }

  /** Nothing is saved under a machine's own key, so looking for it notes that it starts afresh. */
  @Override
  public Expr resume(Step.Machine machine) {
    Expr choice = LiveCall.after(List.of(LiveCall.FIND.of(keys.get(machine))), machine.initial());
    for (int i = 0; i < machine.states().size(); i++) {
      State state = machine.states().get(i);
      List<Type> types = state.parameters().stream().map(Variable::type).toList();
      if (types.stream().allMatch(ValueWords::canTravel)) {
        Expr jump = new Expr.Goto(i, types.stream().map(ValueWords::get).toList());
        choice = new Expr.If(LiveCall.HAS.of(keys.get(state)), jump, choice);
      }
    }
    return choice;
  }

  @Override
  public Expr modeOf(Device device) {
    return LiveCall.MODE.of(devices.indexOf(device));
  }

  @Override
  public Expr turn(Device device, int mode) {
    return LiveCall.TURN.of(LiveCall.number(devices.indexOf(device)), LiveCall.number(mode));
  }
}
