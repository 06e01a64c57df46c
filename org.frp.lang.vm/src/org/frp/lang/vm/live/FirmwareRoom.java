package org.frp.lang.vm.live;

import java.util.Optional;
import org.frp.lang.vm.live.code.LiveProgram;

/**
 * What a program needs of live firmware, or what that has for one.
 *
 * @param steps of the machine, in the start or in one iteration
 */
record FirmwareRoom(long imageBytes, long machineBytes, long keptWords, long steps) {
  private static final int POINTER_BYTES = 4;
  private static final FirmwareRoom LEAST = new FirmwareRoom(12 * 1024, 6 * 1024, 1024, 1_000_000);
  private static final long MOST_STEPS = Integer.MAX_VALUE;

  static FirmwareRoom neededBy(LiveProgram program) {
    return new FirmwareRoom(
        program.image().bytes().length,
        program.image().memoryBytes(POINTER_BYTES),
        program.keptWords(),
        program.image().steps());
  }

  /** Room for this program to grow by half. */
  FirmwareRoom ample() {
    return new FirmwareRoom(
        ample(imageBytes, LEAST.imageBytes),
        ample(machineBytes, LEAST.machineBytes),
        ample(keptWords, LEAST.keptWords),
        Math.min(MOST_STEPS, ample(steps, LEAST.steps)));
  }

  private static long ample(long needed, long least) {
    return Math.max(least, (needed * 3 / 2 + 255) / 256 * 256);
  }

  /** The first thing that there is too little of. */
  Optional<String> lackFor(FirmwareRoom needed) {
    return lack("bytes of code", imageBytes, needed.imageBytes)
        .or(() -> lack("bytes of memory", machineBytes, needed.machineBytes))
        .or(() -> lack("words to keep its values in", keptWords, needed.keptWords))
        .or(() -> lack("instructions at a time", steps, needed.steps));
  }

  private static Optional<String> lack(String what, long had, long needed) {
    return Optional.of(
            "the program needs %d %s, and the firmware allows %d".formatted(needed, what, had))
        .filter(message -> needed > had);
  }
}
