package org.frp.lang.board.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.board.tools.InstructionSet.Flow;
import org.frp.lang.board.tools.InstructionSet.Instruction;

/**
 * The deepest stack of a linked program, read from its machine code so that libraries and assembly
 * count too. A call through a pointer is taken to reach any function whose address is taken.
 */
public final class StackUse {
  private static final Pattern LABEL = Pattern.compile("([0-9a-f]+) <(.+)>:");
  private static final Pattern INSTRUCTION =
      Pattern.compile(" *([0-9a-f]+):\\t[^\\t]*\\t(\\S+)\\s*(.*)");
  private static final Pattern TARGET = Pattern.compile("(?:0x)?([0-9a-f]+) <[^>]*>");

  private static final Pattern ADDRESS_TAKEN =
      Pattern.compile(
          "[0-9a-f]+ R_(?:ARM_ABS32|AVR_\\w+_(?:PM|GS)) +([^+\\s]+)(?:\\+0x([0-9a-f]+))?\\s*");

  /** {@code FRP_MARK} names a place within a function. */
  private static final String MARK = "frp_mark_";

  /** The start-up code, and what runs on a task's stack. */
  private static final String NO_CALLBACK =
      "main|_.*|\\..*|frp_task_main|frp_\\w+_call|frp_unexpected";

  private final InstructionSet chip;
  private final TreeMap<Long, Function> functions = new TreeMap<>();
  private final Map<Long, Instruction> instructions = new HashMap<>();
  private final Set<Function> callbacks = new LinkedHashSet<>();
  private final Map<Function, Long> depths = new HashMap<>();
  private final SortedSet<String> unbounded = new TreeSet<>();

  /** The open functions that a library's code has led back to. */
  private final Set<Function> rings = new HashSet<>();

  private int openDetours;

  private static final class Function {
    final String name;
    final List<Instruction> code = new ArrayList<>();
    final Set<Function> callees = new LinkedHashSet<>();
    final Set<Function> successors = new LinkedHashSet<>();
    boolean callsIndirectly;

    /** Of the functions that it leads to, the one that goes deepest. */
    Function deepest;

    /** Those that it enters in their middle: a library's label may cover code of the next one. */
    final Set<Function> detours = new HashSet<>();

    /** While it is being measured: how many calls through a pointer have led to it. */
    OptionalInt openAfter = OptionalInt.empty();

    /** And how many detours. */
    int detoursBefore;

    Function(String label) {
      // GCC numbers the copies that it makes of a function.
      name = label.replaceFirst("(?<=.)\\..*", "");
    }

    boolean isLibrary() {
      return name.startsWith("_") || name.startsWith(".");
    }
  }

  /**
   * From the lines of {@code objdump -d} and {@code -r}, of a program that keeps its relocations.
   */
  public StackUse(InstructionSet chip, List<String> listing, List<String> relocations) {
    this.chip = chip;
    // The AVR's relocations count from the start of the flash.
    Map<String, List<Long>> addresses = new HashMap<>(Map.of(".text", List.of(0L)));
    for (String line : listing) {
      Matcher label = LABEL.matcher(line);
      Matcher code = INSTRUCTION.matcher(line);
      if (label.matches() && !label.group(2).startsWith(MARK)) {
        long address = Long.parseLong(label.group(1), 16);
        functions.put(address, new Function(label.group(2)));
        addresses.computeIfAbsent(label.group(2), name -> new ArrayList<>()).add(address);
      } else if (code.matches() && !functions.isEmpty()) {
        var instruction =
            new Instruction(Long.parseLong(code.group(1), 16), code.group(2), code.group(3));
        instructions.put(instruction.address(), instruction);
        functions.lastEntry().getValue().code.add(instruction);
      }
    }
    functions.forEach(this::link);
    callbacks.addAll(functions.values());
    functions.values().forEach(caller -> callbacks.removeAll(caller.callees));
    functions.values().forEach(caller -> callbacks.removeAll(caller.successors));
    // A function that is called by name may be called through a pointer as well.
    for (String line : relocations) {
      Matcher taken = ADDRESS_TAKEN.matcher(line);
      if (taken.matches()) {
        long offset = taken.group(2) == null ? 0 : Long.parseUnsignedLong(taken.group(2), 16);
        addresses.getOrDefault(taken.group(1), List.of()).stream()
            .flatMap(address -> Stream.ofNullable(functions.get(address + offset)))
            .forEach(callbacks::add);
      }
    }
    callbacks.removeIf(each -> each.name.matches(NO_CALLBACK) || chip.isHandler(each.name));
  }

  /** In bytes: {@code main} at its deepest, with the deepest interrupt handler on top. */
  public long ofLoop() {
    return of("main").orElse(0L) + chip.overhead().interrupt() + deepestHandler();
  }

  /** The calls that {@link #ofLoop} has found deepest. */
  public String deepestChain() {
    Set<Function> chain = new LinkedHashSet<>();
    Function next =
        functions.values().stream().filter(each -> each.name.equals("main")).findAny().orElse(null);
    while (next != null && chain.add(next)) {
      next = next.deepest;
    }
    return String.join(" > ", chain.stream().map(each -> each.name).distinct().toList())
        + (deepestHandler() > 0 ? ", and an interrupt" : "");
  }

  /** In bytes, beyond the runtime's reserve; empty if the program has no function of that name. */
  public Optional<Long> ofTask(String function) {
    long handler = Math.max(0, deepestHandler() - chip.overhead().handlerOnTask());
    return of(function).map(own -> own + handler);
  }

  private long deepestHandler() {
    return functions.values().stream()
        .filter(function -> chip.isHandler(function.name))
        .mapToLong(function -> depth(function, 0))
        .max()
        .orElse(0);
  }

  private Optional<Long> of(String name) {
    return functions.values().stream()
        .filter(function -> function.name.equals(name))
        .map(function -> chip.overhead().call() + depth(function, 0))
        .max(Long::compare);
  }

  /** Why the functions measured so far have no bound: a clause for each that is to blame. */
  public SortedSet<String> unbounded() {
    return unbounded;
  }

  private void link(long address, Function function) {
    Flow last = Flow.RETURN;
    Flow beforeLast = last;
    for (Instruction instruction : function.code) {
      beforeLast = last;
      last = chip.flow(instruction);
      function.callsIndirectly |= last == Flow.INDIRECT_CALL && !chip.jumpsBack(function.name);
      Matcher target = TARGET.matcher(instruction.operands());
      if ((last == Flow.CALL || last == Flow.BRANCH || last == Flow.JUMP) && target.find()) {
        var entry = functions.floorEntry(Long.parseLong(target.group(1), 16));
        boolean isRecursive = last == Flow.CALL && Long.parseLong(target.group(1), 16) == address;
        if (entry != null && (entry.getValue() != function || isRecursive)) {
          (last == Flow.CALL ? function.callees : function.successors).add(entry.getValue());
          if (Long.parseLong(target.group(1), 16) != entry.getKey()) {
            function.detours.add(entry.getValue());
          }
        }
      }
    }
    // A library's assembly runs on into the next label. C may end in a call that does not return.
    var next = functions.higherEntry(address);
    boolean ends = (last == Flow.JUMP || last == Flow.RETURN) && beforeLast != Flow.SKIP;
    if (!ends && next != null && (last != Flow.CALL || next.getValue().isLibrary())) {
      function.successors.add(next.getValue());
    }
  }

  private long depth(Function function, int guesses) {
    if (function.openAfter.isPresent()) {
      // A circle that closes only by a guess at a pointer is no sure recursion.
      boolean isInAssembly = function.isLibrary() || openDetours > function.detoursBefore;
      if (function.openAfter.getAsInt() == guesses && isInAssembly) {
        rings.add(function);
      } else if (function.openAfter.getAsInt() == guesses) {
        unbounded.add(function.name + " recurses");
      }
      return 0;
    }
    if (depths.containsKey(function)) {
      return depths.get(function);
    }
    function.openAfter = OptionalInt.of(guesses);
    function.detoursBefore = openDetours;
    long below = deepestOf(function, function.callees, chip.overhead().call(), guesses, 0);
    below = deepestOf(function, function.successors, 0, guesses, below);
    if (function.callsIndirectly) {
      below = deepestOf(function, callbacks, chip.overhead().call(), guesses + 1, below);
    }
    function.openAfter = OptionalInt.empty();
    InstructionSet.Frame frame = chip.frame(function.code, instructions);
    if (!frame.isFixed() && !function.isLibrary()) {
      unbounded.add(function.name + " has a frame of variable size");
    }
    // Within a ring, the count lacks what lies beyond the function at which the ring was entered.
    rings.remove(function);
    if (rings.isEmpty()) {
      depths.put(function, frame.bytes() + below);
    }
    return frame.bytes() + below;
  }

  private long deepestOf(Function caller, Set<Function> next, int step, int guesses, long soFar) {
    long deepest = soFar;
    for (Function each : next) {
      int detour = caller.detours.contains(each) ? 1 : 0;
      openDetours += detour;
      long depth = step + depth(each, guesses);
      openDetours -= detour;
      if (depth > deepest) {
        deepest = depth;
        caller.deepest = each;
      }
    }
    return deepest;
  }
}
