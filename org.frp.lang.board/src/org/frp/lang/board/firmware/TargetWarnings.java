package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.board.Board;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;

/** Says where a program will behave otherwise on a board than in the simulator. */
public final class TargetWarnings {
  private TargetWarnings() {}

  static List<BuildNotice> of(
      Board board, Program program, Wiring wiring, FirmwareOptions options) {
    List<BuildNotice> warnings = ofNumbers(board, program);
    int slice = options.sliceMicros();
    if (program.tasks().stream()
        .allMatch(slot -> slot.instance().type().implementation().isPresent())) {
      return warnings;
    }
    if (slice < board.limits().shortestSlice() || slice > board.limits().longestSlice()) {
      String message =
          "the board's timer makes slices of %s to %s microseconds; the nearest to %s is used"
              .formatted(board.limits().shortestSlice(), board.limits().longestSlice(), slice);
      warnings.add(line(program.origin(), message, "slice-length"));
    } else if (wiring.period().isPresent() && slice / 1000 >= wiring.period().getAsInt()) {
      String message =
          ("a slice of %s microseconds fills the period of %s ms, so iterations overrun while a"
                  + " task runs; lower --slice-us")
              .formatted(slice, wiring.period().getAsInt());
      warnings.add(line(program.origin(), message, "slice-length"));
    }
    return warnings;
  }

  /** One for each type that is narrower on the board. */
  public static List<BuildNotice> ofNumbers(Board board, Program program) {
    List<BuildNotice> warnings = new ArrayList<>();
    PrimitiveUses.of(program)
        .forEach(
            (type, firstUse) -> {
              if (isNarrowDouble(type)) {
                String message =
                    ("%s has 32 bits on the %s, like Float, so results can differ from those"
                            + " with 64; use Float here and wherever else %1$s is computed")
                        .formatted(type, board.hardware().title());
                warnings.add(line(firstUse, message, "narrow-double"));
              } else if (isLong(type)) {
                String message =
                    ("%s is C's long, which has 32 bits on the %s and 64 on most hosts;"
                            + " int32_t or int64_t is the same on both")
                        .formatted(type, board.hardware().title());
                warnings.add(line(firstUse, message, "narrow-long"));
              }
            });
    return warnings;
  }

  /** One for each other type that the module's tests and traces compute in with another size. */
  static List<BuildNotice> ofSimulation(Board board, Compilation compilation) {
    Program program = compilation.program();
    NumberSizes simulated = BoardSizes.of(compilation.root());
    List<BuildNotice> warnings = new ArrayList<>();
    PrimitiveUses.of(program)
        .forEach(
            (type, firstUse) -> {
              int bits = type.representation().bits();
              int simulatedBits = simulated.representation(type.cType()).bits();
              boolean isStandardInt = type.equals(program.sizes().standardInt());
              if (bits != simulatedBits
                  && !isStandardInt
                  && !isLong(type)
                  && !isNarrowDouble(type)) {
                String message =
                    ("%s has %s bits on the %s, but %s in the simulator and the tests, which take the"
                            + " sizes of the first board block; give them --%s-bits %2$s")
                        .formatted(
                            type,
                            bits,
                            board.hardware().title(),
                            simulatedBits,
                            type.representation().isReal() ? "double" : "int");
                warnings.add(line(firstUse, message, "simulated-size"));
              }
            });
    return warnings;
  }

  private static boolean isNarrowDouble(Type.Primitive type) {
    return type.cType().strip().equals("double") && type.representation().bits() < Double.SIZE;
  }

  private static boolean isLong(Type.Primitive type) {
    return type.representation().isInteger() && type.cType().split("\\blong\\b", -1).length == 2;
  }

  private static BuildNotice line(Origin at, String message, String code) {
    return BuildNotice.warning(Path.of(at.file()), at.line(), code, message);
  }
}
