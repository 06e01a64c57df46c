package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.frp.lang.board.Board;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.OutputFolder;

/**
 * A project that has been written.
 *
 * @param name the image's name, without its extension
 * @param sources what to compile, relative to the folder; the user's files are among them
 * @param stubs the ports, devices and tasks that do nothing yet
 */
public record FirmwareProject(
    Board board,
    Path folder,
    String name,
    OutputFolder.Result files,
    List<String> sources,
    List<BuildNotice> notices,
    List<String> stubs,
    Pace pace) {
  public List<BuildNotice> warnings() {
    return notices.stream().filter(BuildNotice::isWarning).toList();
  }

  /** The last line of a build whose image would not do what the program says. */
  public Optional<String> whyUnfinished() {
    if (stubs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "This firmware is unfinished: %s %s."
            .formatted(
                String.join(", ", stubs),
                stubs.size() == 1 ? "is still an empty stub" : "are still empty stubs"));
  }
}
