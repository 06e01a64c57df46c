package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.frp.lang.board.Board;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tests.Programs;
import org.frp.lang.vm.live.code.LiveProgram;
import org.frp.lang.vm.live.link.BoardLink;
import org.frp.lang.vm.live.link.BoardStatus;
import org.frp.lang.vm.live.link.Line;
import org.frp.lang.vm.live.link.SerialLine;
import org.frp.lang.vm.live.link.Transfer;

/**
 * Updates over a bad line. Each version of the program computes its own function of one count, so
 * every report tells which version ran, that it is whole, and that the count went on.
 *
 * <p>{@code releng/test-java org.frp.lang.tests.live.NoiseCampaign UPDATES} runs it on RX code in
 * QEMU.
 */
public final class NoiseCampaign {
  private static final int VERSIONS = 5;
  private static final int PATIENCE = 300;
  private static final int LONG_PATIENCE = 60_000;

  private final List<LiveProgram> versions = new ArrayList<>();
  private final Map<Integer, Integer> versionOfTicket = new HashMap<>();
  private final Map<String, Integer> outcomes = new TreeMap<>();
  private final Random random = new Random(18);
  private final NoisyLine line;
  private final BoardLink link;
  private int running;
  private long lastCount;

  NoiseCampaign(Board board, Path folder, Line clean) {
    for (int i = 0; i < VERSIONS; i++) {
      versions.add(
          LiveProgram.watching(LiveBoards.compile(board, module(folder, i)).program(), List.of()));
    }
    line = new NoisyLine(clean, random);
    link = new BoardLink(line, bytes -> {});
  }

  public static void main(String[] arguments) {
    try (ScratchFolder folder = new ScratchFolder();
        EmulatedBoard board = new EmulatedBoard(LiveBoards.SAKURA, module(folder.path(), 0));
        Line line = new SerialLine(board.port.toString(), LiveBoards.BAUD)) {
      NoiseCampaign campaign = new NoiseCampaign(LiveBoards.SAKURA, folder.path(), line);
      for (int done = 0, all = Integer.parseInt(arguments[0]); done < all; ) {
        int more = Math.min(100, all - done);
        done += more;
        System.out.println(done + " updates: " + campaign.run(more));
      }
    }
  }

  /** The versions differ in length too. */
  static Path module(Path folder, int version) {
    return Programs.write(
        folder,
        """
        module Mix
        out count : Int, mix : Int
        board GrSakura every 10 ms { count = pwm(D5), mix = pwm(D4) }
        board Pico every 10 ms { count = pwm(GP5), mix = pwm(GP8) }
        node init[0] count = count@last + 1
        node mix = %scount%s
        """
            .formatted(
                "(".repeat(version + 1),
                " * %d + 7) %% 1009".formatted(version + 2).repeat(version + 1)));
  }

  private static long mix(long count, int version) {
    long mix = count;
    for (int i = 0; i <= version; i++) {
      mix = (mix * (version + 2) + 7) % 1009;
    }
    return mix;
  }

  /** Gives how many updates have ended in which way. */
  Map<String, Integer> run(int updates) {
    if (running == 0) {
      Transfer first = transfer(0, versions.get(0).image().bytes());
      running = first.complete(link, LONG_PATIENCE).orElseThrow().running();
      assertEquals(first.ticket(), running);
    }
    for (int i = 0; i < updates; i++) {
      outcomes.merge(update(), 1, Integer::sum);
    }
    return outcomes;
  }

  private Transfer transfer(int version, byte[] image) {
    int firmware = link.status().or(() -> link.ask(LONG_PATIENCE)).orElseThrow().firmware();
    Transfer transfer = new Transfer(firmware, image, true);
    versionOfTicket.put(transfer.ticket(), version);
    return transfer;
  }

  private String update() {
    int version = (versionOfTicket.get(running) + 1 + random.nextInt(VERSIONS - 1)) % VERSIONS;
    byte[] image = versions.get(version).image().bytes();
    boolean isDamaged = random.nextInt(10) == 0;
    if (isDamaged) {
      image[random.nextInt(image.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    }
    Transfer transfer = transfer(version, image);
    spoil(line.toBoard, image.length);
    if (random.nextBoolean()) {
      spoil(line.fromBoard, 60);
    }
    Optional<BoardStatus> told = transfer.complete(link, PATIENCE);
    line.mend();
    int old = running;
    running = settled();
    assertTrue(
        running == old || running == transfer.ticket() && !isDamaged, "another program runs");
    told.ifPresent(status -> assertEquals(isDamaged ? old : transfer.ticket(), running));
    told.ifPresent(status -> assertEquals(status.running(), running, "the board has misled"));
    assertTrue(link.listen(LONG_PATIENCE, this::hearsRunningProgram), "no program runs");
    return (running == old ? "old" : "new")
        + (told.isEmpty() ? ", unconfirmed" : isDamaged ? ", refused" : ", confirmed");
  }

  private void spoil(NoisyLine.Way way, int bytes) {
    double chance = (0.5 + 4 * random.nextDouble()) / bytes;
    switch (random.nextInt(4)) {
      case 0 -> way.drops = chance;
      case 1 -> way.flips = chance;
      case 2 -> way.bytesUntilCut = random.nextInt(bytes);
      default -> {
        way.drops = chance / 2;
        way.flips = chance / 2;
        way.additions = chance / 2;
      }
    }
  }

  private int settled() {
    BoardStatus status;
    do {
      status = link.ask(LONG_PATIENCE).orElseThrow();
    } while (status.phase() == BoardStatus.Phase.VERIFIED);
    assertEquals(0, status.fault());
    return status.running();
  }

  private boolean hearsRunningProgram() {
    boolean hears = false;
    for (BoardLink.Run run : link.takeRuns()) {
      Integer version = versionOfTicket.get(run.ticket());
      assertNotNull(version);
      Map<String, Value> values =
          versions.get(version).reporting().read(run.report()).orElseThrow().values();
      long count = ((Value.Int) values.get("count")).value();
      assertEquals(mix(count, version), ((Value.Int) values.get("mix")).value());
      assertTrue(count > lastCount && run.count() == 1, "the count has not gone on");
      lastCount = count;
      hears |= run.ticket() == running;
    }
    return hears;
  }
}
