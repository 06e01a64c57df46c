package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.tests.board.Chip;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChipCampaignTest {
  @ParameterizedTest
  @EnumSource
  void aFewRandomProgramsAgreeWithTheSimulator(Chip chip, @TempDir Path folder) {
    chip.require();
    assertEquals(List.of(), new ChipCampaign(chip.board()).run(1, 3, folder));
  }
}
