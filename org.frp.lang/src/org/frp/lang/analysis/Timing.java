package org.frp.lang.analysis;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.frp.lang.frp.Amount;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Period;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.parser.Durations;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.Uses;

/** The time that an iteration stands for, and which modules need to know it. */
public final class Timing {
  private final Memo<SourceFile, Boolean> timed = new Memo<>(this::search, false);

  Timing() {}

  /** What a module writes after {@code every}: as a member, and then in its board blocks. */
  public static List<Amount> writtenPeriods(SourceFile module) {
    return Stream.concat(
            module.getPeriods().stream().limit(1).map(Period::getAmount),
            module.getBoards().stream().map(BoardBlock::getPeriod))
        .filter(Objects::nonNull)
        .toList();
  }

  /** In milliseconds; empty if the module gives none, a wrong one, or two that differ. */
  public static OptionalInt period(SourceFile module) {
    List<OptionalInt> periods =
        writtenPeriods(module).stream().map(Durations::period).distinct().toList();
    return periods.size() == 1 ? periods.get(0) : OptionalInt.empty();
  }

  /** Whether a module reads the period, itself or through its instances and blocks. */
  public boolean usesTime(SourceFile module) {
    return timed.get(module);
  }

  private boolean search(SourceFile module) {
    return BlockLibrary.is(module, "period")
        || Uses.modules(module).stream().anyMatch(this::usesTime);
  }
}
