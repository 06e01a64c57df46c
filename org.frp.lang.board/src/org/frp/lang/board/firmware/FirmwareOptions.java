package org.frp.lang.board.firmware;

import java.util.List;
import org.frp.lang.tasks.TaskCode;

/**
 * How a project is generated.
 *
 * @param sketch define {@code setup} and {@code loop} for the board's sketch library
 * @param noMain write no file of the user's; without a board block, no {@code main} either
 * @param headers what the program's {@code primfunc}s need
 */
public record FirmwareOptions(
    boolean sketch, boolean noMain, int sliceMicros, List<String> headers) {
  public static final FirmwareOptions DEFAULT =
      new FirmwareOptions(false, false, TaskCode.DEFAULT_SLICE_MICROS, List.of());
}
