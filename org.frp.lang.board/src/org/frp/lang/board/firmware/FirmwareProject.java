package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.Board;
import org.frp.lang.generator.OutputFolder;

/**
 * A project that has been written.
 *
 * @param name the image's name, without its extension
 * @param sources what to compile, relative to the folder; the user's files are among them
 * @param warnings complete lines, for the user
 */
public record FirmwareProject(
    Board board,
    Path folder,
    String name,
    OutputFolder.Result files,
    List<String> sources,
    List<String> warnings) {}
