package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.live.SilentBoard;
import org.frp.lang.vm.live.link.BoardLink;
import org.frp.lang.vm.live.link.BoardStatus;
import org.frp.lang.vm.live.link.Transfer;
import org.junit.jupiter.api.Test;

/** A bad or slow line, and the program's own use of it. The firmware's C runs on the host. */
class LiveLinkTest extends ModelBoardCase {
  private static final String ECHO =
      """
      module Echo
      in received : Int
      out sent : Int
      board Pico { received = serial, sent = serial(raw) }
      node sent = received
      """;

  @Test
  void aThousandUpdatesOverABadLineLeaveTheOldProgramOrTheNew() {
    board =
        new ModelBoard(
            LiveBoards.PICO,
            NoiseCampaign.module(folder, 0),
            "-fsanitize=address,undefined",
            "-fno-sanitize-recover=all");
    Map<String, Integer> outcomes = new NoiseCampaign(LiveBoards.PICO, folder, board).run(1000);
    assertEquals(
        Set.of("new, confirmed", "new, unconfirmed", "old, refused", "old, unconfirmed"),
        outcomes.keySet());
    assertTrue(outcomes.get("new, confirmed") > 300, outcomes::toString);
  }

  @Test
  void theProgramKeepsItsSerialPortThroughCutsAndResets() {
    flash(ECHO);
    String likeFrames = "a\u00F5b\u00F5\u00C1\u0001\u00FExyyyyz\u00F5\u00C1\u0020\u00DFcut short";
    assertEquals(likeFrames, echoed(likeFrames));

    line.toBoard.bytesUntilCut = 0;
    assertHas(
        "no live firmware answers", assertThrows(SilentBoard.class, session::attach).getMessage());
    line.mend();
    String shouting =
        ECHO.replace("= received\n", "= if received >= 97 then received - 32 else received\n");
    update(shouting);
    session.type("abc".getBytes(StandardCharsets.US_ASCII));
    heard.await(session, () -> heard.serial.length() >= 3);
    assertEquals("ABC", heard.serial.toString());

    // The update arrives, but no word of it comes back.
    line.fromBoard.bytesUntilCut = 0;
    AtomicFiles.write(file, ECHO);
    assertFalse(session.update(true));
    assertHas("has not confirmed", heard.news());
    heard.await(session, () -> !heard.messages.isEmpty());
    assertHas("does not answer", heard.news());
    assertEquals(1, heard.starts);
    line.mend();
    heard.await(session, () -> heard.starts == 2);
    assertHas("answers again.\nEcho runs", heard.news());

    update(shouting);
    board.reset();
    heard.await(session, () -> !heard.messages.isEmpty());
    assertHas("The board has been reset", heard.news());
    update(shouting);
    session.close();
    assertEquals("QUIET", echoed("quiet"));
  }

  @Test
  void anImageThatFailsOrCannotBeTrustedLeavesAProgramRunning() {
    flash(
        """
        module Count
        out n : Int
        board Pico every 10 ms { n = serial }
        node init[0] n = n@last + 1
        node init[[1.5; 40]] a : [Float; 40] = a@last
        node b = a
        """);
    assertTrue(session.update(true));
    BoardLink other = new BoardLink(board, heard::wrote);
    byte[] failing = Assembler.assemble("enter 1\nerror\nret r0", "failing").bytes();
    byte[] newer = failing.clone();
    newer[4]++;
    byte[] endless =
        Assembler.assemble(".registers 8\nagain: enter 2\ncall r1, again\nret r0", "endless")
            .bytes();
    assertHas("stopped with the machine's error", refusalOf(other, failing));
    assertHas("another version", refusalOf(other, newer));
    assertHas("may take too long", refusalOf(other, endless));
    assertHas("too large", refusalOf(other, new byte[100_000]));
    assertHas(
        "other firmware",
        new Transfer(7, failing, true).complete(other, 1000).orElseThrow().reason());
    heard.awaitRows(session, 5);
    List<String> lines = heard.serial.toString().lines().toList();
    assertEquals("n=" + (lines.size() - 1), lines.get(lines.size() - 2), "the count has gone on");

    String late =
        ".store 1\nenter 1\nload r0, 0\nstorei 1, 0\njeqi r0, 0, fine\nerror\nfine: ret r0";
    int firmware = other.status().orElseThrow().firmware();
    new Transfer(firmware, Assembler.assemble(late, "late").bytes(), true).complete(other, 1000);
    heard.news();
    heard.await(session, () -> !heard.messages.isEmpty());
    assertHas("so the board runs the program that it was flashed with", heard.news());

    session.watch(List.of("a", "b"));
    assertTrue(session.update(true));
    heard.await(session, () -> heard.messages.toString().contains("they are too long"));
  }

  private static String refusalOf(BoardLink link, byte[] image) {
    BoardStatus before = link.ask(1000).orElseThrow();
    BoardStatus after =
        new Transfer(before.firmware(), image, true).complete(link, 1000).orElseThrow();
    assertEquals(before.running(), after.running());
    return after.reason();
  }

  private String echoed(String text) {
    board.read(20);
    board.write(text.getBytes(StandardCharsets.ISO_8859_1));
    StringBuilder echo = new StringBuilder();
    for (long end = board.millis() + 300; board.millis() < end; ) {
      echo.append(new String(board.read(50), StandardCharsets.ISO_8859_1));
    }
    return echo.toString();
  }

  @Test
  void aSlowLinkDropsReportsAndSaysSoButNeverDelaysTheLoop() throws IOException {
    String source =
        """
        module Busy
        in now : Int, late : Int
        out n : Int
        board Pico every 2 ms { now = millis, late = overruns, n = serial }
        node init[0] n = n@last + 1
        node init[[1.5; 12]] noise : [Float; 12] = noise@last[n % 12 := toFloat(n) / 7.0]
        """;
    flash(source);
    Path trace = folder.resolve("run.csv");
    assertTrue(session.update(false));
    heard.awaitRows(session, 200);
    assertEquals(0, heard.dropped);
    assertHas("replay gives the same outputs and states.", session.saveTrace(trace));
    assertEquals(heard.rows.size(), rows(trace));
    update(source);
    assertHas("replay differs from row 1 on (n)", session.saveTrace(trace));

    session.watch(List.of("noise", "nois"));
    heard.serial.setLength(0);
    assertTrue(session.update(false));
    heard.awaitRows(session, 300);
    String said = heard.news();
    assertHas("no node nois to watch; did you mean noise?", said);
    assertHas("The link has dropped the reports of", said);
    assertEquals(heard.rows.size() + heard.dropped, Long.parseLong(heard.latest("n")));
    assertEquals(heard.first("late"), heard.latest("late"));
    assertEquals(
        2 * (Long.parseLong(heard.latest("n")) - 1),
        Long.parseLong(heard.latest("now")) - Long.parseLong(heard.first("now")));
    for (int n = 1; n < heard.rows.size() + heard.dropped; n++) {
      assertHas("n=" + n + "\r\n", heard.serial.toString());
    }
    assertHas("same outputs and states. Then the link dropped reports", session.saveTrace(trace));
    assertHas("# dropped: ", Files.readString(trace));
    assertEquals(String.valueOf(rows(trace)), heard.rows.get(rows(trace) - 1).get("n").toString());
  }

  private static int rows(Path trace) throws IOException {
    return (int) Files.readAllLines(trace).stream().filter(text -> !text.startsWith("# ")).count()
        - 1;
  }
}
