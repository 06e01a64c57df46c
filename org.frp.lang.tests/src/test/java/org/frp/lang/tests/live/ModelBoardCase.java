package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.vm.live.LiveSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A session with live firmware that is built for the host. */
abstract class ModelBoardCase {
  @TempDir Path folder;

  final Heard heard = new Heard();
  Path file;
  ModelBoard board;
  NoisyLine line;
  LiveSession session;

  /** Flashes the program; a session is ready, and has sent nothing. */
  final void flash(String source, String... moreSources) {
    file = Programs.write(folder, source, moreSources);
    board = new ModelBoard(LiveBoards.PICO, file);
    line = new NoisyLine(board, new Random(1));
    session = new LiveSession(line, file, List.of(), heard);
  }

  /** Sends a version that must run, and gives what was said. */
  final String update(String source) {
    AtomicFiles.write(file, source);
    assertTrue(session.update(true), heard::news);
    heard.awaitRows(session, 3);
    return heard.news();
  }

  /** Saves a version that must not run, and gives what was said. */
  final String refusal(String source) {
    int starts = heard.starts;
    AtomicFiles.write(file, source);
    heard.await(session, () -> !heard.messages.isEmpty());
    heard.awaitRows(session, 3);
    assertTrue(heard.starts == starts, heard::news);
    return heard.news();
  }

  static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @AfterEach
  final void switchOff() {
    if (board != null) {
      board.switchOff();
    }
  }
}
