package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.frp.lang.board.Board;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.Value;
import org.frp.lang.vm.live.LiveListener;
import org.frp.lang.vm.live.LiveSession;
import org.frp.lang.vm.live.code.Report;

/** All that a session has said. */
final class Heard implements LiveListener {
  private static final int MOST_POLLS = 4000;

  final List<String> messages = new ArrayList<>();
  final StringBuilder serial = new StringBuilder();

  /** The iterations of the latest program, and of the one before. */
  List<Map<String, Value>> rows = new ArrayList<>();

  List<Map<String, Value>> earlier = List.of();
  int starts;
  long dropped;

  @Override
  public void inform(String message) {
    messages.add(message);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  @Override
  public void started(Compilation compilation, Board board) {
    starts++;
    earlier = rows;
    rows = new ArrayList<>();
  }

  @Override
  public void reported(Report report, int count) {
    rows.addAll(Collections.nCopies(count, report.values()));
  }

  @Override
  public void dropped(int count) {
    dropped += count;
  }

  @Override
  public void wrote(byte[] bytes) {
    serial.append(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  /** What has been said since the last call. */
  String news() {
    String news = String.join("\n", messages);
    messages.clear();
    return news;
  }

  String first(String name) {
    return String.valueOf(rows.get(0).get(name));
  }

  String latest(String name) {
    return rows.isEmpty() ? "" : String.valueOf(rows.get(rows.size() - 1).get(name));
  }

  void await(LiveSession session, BooleanSupplier condition) {
    for (int i = 0; !condition.getAsBoolean(); i++) {
      assertTrue(i < MOST_POLLS, () -> "waited in vain after " + messages);
      session.poll();
    }
  }

  void awaitRows(LiveSession session, int more) {
    int wanted = rows.size() + more;
    await(session, () -> rows.size() >= wanted);
  }
}
