package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.util.Graphs;

/**
 * Collects the parts of a block in source order, and puts the steps in the order in which they run.
 */
final class BlockBuilder {
  /** A step with the variables whose current values it needs. It is known by its identity. */
  private static final class Entry {
    final Step step;
    final Set<Variable> reads;

    /** The other steps that define what this one does, at other times. */
    final List<Entry> earlier = new ArrayList<>();

    Entry(Step step, Set<Variable> reads) {
      this.step = step;
      this.reads = reads;
    }
  }

  final List<Memory> memories = new ArrayList<>();
  final Map<Device, Integer> modes = new LinkedHashMap<>();
  final Set<Device> sampled = new LinkedHashSet<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Variable, Entry> definers = new LinkedHashMap<>();
  private Set<Variable> reads = new LinkedHashSet<>();

  /** Notes that the next step to be added needs a variable. */
  Expr read(Variable variable) {
    reads.add(variable);
    return new Expr.Read(variable);
  }

  void add(Step step, Collection<Variable> defined) {
    Entry entry = new Entry(step, reads);
    reads = new LinkedHashSet<>();
    entries.add(entry);
    defined.forEach(variable -> definers.put(variable, entry));
  }

  /**
   * Adds a step that defines some outputs whenever those before it do not. A reader waits for all
   * of them, but for an earlier machine, which reads such an output only while this step leaves it
   * alone.
   */
  void addLastDefiner(Step step, Collection<Variable> defined) {
    List<Entry> earlier = defined.stream().map(definers::get).filter(Objects::nonNull).toList();
    entries.stream()
        .filter(entry -> entry.step instanceof Step.Machine)
        .forEach(entry -> entry.reads.removeAll(defined));
    add(step, defined);
    entries.get(entries.size() - 1).earlier.addAll(earlier);
  }

  void define(Variable target, Expr value, Origin origin) {
    add(new Step.Define(target, value, origin), List.of(target));
  }

  /** Adds steps in the middle of another, whose needs so far are kept for it. */
  void aside(Runnable adding) {
    Set<Variable> interrupted = reads;
    reads = new LinkedHashSet<>();
    adding.run();
    reads = interrupted;
  }

  /** How many steps there are. */
  int size() {
    return entries.size();
  }

  /**
   * Of the steps from {@code first} on, the indices of those that stand between some variables and
   * others: they need one of {@code given}, and one of {@code wanted} needs them.
   */
  List<Integer> between(int first, Set<Variable> given, Collection<Variable> wanted) {
    Set<Entry> candidates = new HashSet<>(entries.subList(first, entries.size()));
    Function<Collection<Variable>, List<Entry>> sources =
        variables -> variables.stream().map(definers::get).filter(candidates::contains).toList();
    Set<Entry> found = new HashSet<>();
    for (Entry entry :
        Graphs.<Entry>sorted(sources.apply(wanted), from -> sources.apply(from.reads))) {
      if (entry.reads.stream()
          .anyMatch(read -> given.contains(read) || found.contains(definers.get(read)))) {
        found.add(entry);
      }
    }
    return IntStream.range(first, entries.size())
        .filter(i -> found.contains(entries.get(i)))
        .boxed()
        .toList();
  }

  Step step(int index) {
    return entries.get(index).step;
  }

  /** Moves some {@link Step.Define}s into each of other blocks, and returns their variables. */
  List<Variable> move(List<Integer> indices, List<BlockBuilder> blocks) {
    List<Entry> moved = indices.stream().map(entries::get).toList();
    entries.removeAll(new HashSet<>(moved));
    List<Variable> targets = new ArrayList<>();
    for (Entry entry : moved) {
      Variable target = ((Step.Define) entry.step).target();
      targets.add(target);
      definers.remove(target);
      for (BlockBuilder other : blocks) {
        other.entries.add(entry);
        other.definers.put(target, entry);
      }
    }
    return targets;
  }

  Set<Variable> defined() {
    return definers.keySet();
  }

  /** What the block reads from around it, and what was read after its last step. */
  List<Variable> needs() {
    return Stream.concat(entries.stream().flatMap(entry -> entry.reads.stream()), reads.stream())
        .filter(variable -> !definers.containsKey(variable))
        .distinct()
        .toList();
  }

  /** Tasks are placed first, so that two are issued in source order unless one needs the other. */
  Block build() {
    List<Entry> roots =
        Stream.concat(entries.stream().filter(entry -> issues(entry.step)), entries.stream())
            .toList();
    List<Step> steps =
        Graphs.<Entry>sorted(
                roots,
                entry ->
                    Stream.concat(entry.reads.stream().map(definers::get), entry.earlier.stream())
                        .filter(Objects::nonNull)
                        .toList())
            .stream()
            .map(entry -> entry.step)
            .toList();
    return new Block(
        List.copyOf(memories),
        steps,
        Collections.unmodifiableMap(modes),
        Collections.unmodifiableSet(sampled));
  }

  private static boolean issues(Step step) {
    return step instanceof Step.Issue
        || step instanceof Step.Machine machine
            && machine.states().stream()
                .flatMap(state -> state.body().steps().stream())
                .anyMatch(BlockBuilder::issues);
  }
}
