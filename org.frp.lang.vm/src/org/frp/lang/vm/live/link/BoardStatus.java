package org.frp.lang.vm.live.link;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a board says of itself. An update is named by a ticket; the firmware's own program has 0.
 *
 * @param refusal the machine's status that the latest update was refused with
 * @param fault the machine's status with which a program has stopped, so that the firmware's own
 *     has taken over; else 0
 * @param firmware the checksum of its manifest
 * @param running the ticket of the program that ran the latest iteration
 * @param ticket of the latest update, like {@code phase} and {@code received}
 */
public record BoardStatus(
    Phase phase, int refusal, int fault, int firmware, int running, int ticket, int received) {
  public static final int MISSING_FUNCTION = 8;

  /** By the numbers of {@code FrpVmStatus}; the later ones stop a run. */
  private static final List<String> REFUSALS =
      List.of(
          "it is sound",
          "it is no image",
          "the firmware's machine has another version",
          "it is damaged",
          "it has a wrong instruction",
          "it uses a register that it lacks",
          "it has a wrong jump",
          "it reaches beyond its memory",
          "it calls a function that the firmware lacks",
          "an iteration may take too long",
          "it is too large for the firmware");

  /** How far an update has come. */
  public enum Phase {
    NO_UPDATE,
    ARRIVING,
    VERIFIED,
    TAKEN_OVER,
    REFUSED,
    OTHER_FIRMWARE
  }

  static BoardStatus read(ByteBuffer in) {
    return new BoardStatus(
        Phase.values()[in.get()],
        in.get(),
        in.get(),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getInt());
  }

  /** Why the board has refused the latest image. */
  public String reason() {
    if (phase == Phase.OTHER_FIRMWARE) {
      return "the board has other firmware now";
    }
    return refusal >= 0 && refusal < REFUSALS.size()
        ? REFUSALS.get(refusal)
        : "it stopped with the machine's error " + refusal;
  }
}
