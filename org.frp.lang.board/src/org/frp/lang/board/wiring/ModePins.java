package org.frp.lang.board.wiring;

import java.util.List;
import org.frp.lang.frp.ModeWiring;

/**
 * What a wire says of one power mode, as in {@code mode Tracking(D6, D7, settle 30 ms)}.
 *
 * @param mode its number
 * @param high a pin that only other modes list is low
 * @param settle milliseconds from entering the mode to the next use or change; 0 for no wait
 */
public record ModePins(ModeWiring written, int mode, List<Pin> high, int settle) {}
