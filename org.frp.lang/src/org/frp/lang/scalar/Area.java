package org.frp.lang.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.frp.lang.ir.Type;

/** The cells of the module, or of one state. */
public final class Area {
  /** The states of one machine, which share their memory. */
  public record Overlay(String name, List<Area> states) {}

  /** A memory of so few cells is a local, which the C compiler can keep in registers. */
  public static final int CELLS_IN_REGISTERS = 24;

  private static final int FEW_BYTES = 2;

  public final String name;
  public final List<Lvalue.Cell> cells = new ArrayList<>();
  public final List<Overlay> overlays = new ArrayList<>();

  public Area(String name) {
    this.name = name;
  }

  public Lvalue.Cell add(String cellName, Type type) {
    Lvalue.Cell cell = new Lvalue.Cell(cellName, type, this);
    cells.add(cell);
    return cell;
  }

  /** Those of the states included. An array counts once for each element. */
  public int cellCount() {
    return cells.stream().mapToInt(cell -> ArrayTypes.lengthOf(cell.type)).sum()
        + overlays.stream()
            .flatMap(overlay -> overlay.states().stream())
            .mapToInt(Area::cellCount)
            .sum();
  }

  /**
   * Gives the states that hold only a timer or two an overlay of their own, at the cost of those
   * bytes, unless each other state has as many to put first. GCC keeps nothing of a struct in
   * registers once a byte in it overlaps a wider number.
   */
  public void separateBytes() {
    for (Overlay overlay : List.copyOf(overlays)) {
      long room =
          overlay.states().stream()
              .filter(state -> !state.isBytes())
              .mapToLong(Area::bytes)
              .min()
              .orElse(FEW_BYTES);
      Predicate<Area> overlaps = state -> state.isFewBytes() && state.bytes() > room;
      List<Area> small = overlay.states().stream().filter(overlaps).toList();
      if (!small.isEmpty()) {
        overlay.states().removeIf(overlaps);
        overlays.add(new Overlay(overlay.name(), new ArrayList<>(small)));
      }
    }
  }

  private boolean isFewBytes() {
    return isBytes() && cells.size() <= FEW_BYTES;
  }

  private boolean isBytes() {
    return overlays.isEmpty() && bytes() == cells.size();
  }

  private long bytes() {
    return cells.stream().filter(Lvalue.Cell::isByte).count();
  }

  public void retain(Predicate<Lvalue> isLive) {
    cells.removeIf(isLive.negate());
    for (Overlay overlay : overlays) {
      overlay.states().forEach(state -> state.retain(isLive));
      overlay.states().removeIf(state -> state.cells.isEmpty() && state.overlays.isEmpty());
    }
    overlays.removeIf(overlay -> overlay.states().isEmpty());
  }
}
