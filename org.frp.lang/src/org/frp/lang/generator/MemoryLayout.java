package org.frp.lang.generator;

import static org.frp.lang.scalar.Area.CELLS_IN_REGISTERS;

import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Lvalue.Cell;

/** Where the module's own loop keeps what outlives an iteration. */
final class MemoryLayout {
  final boolean isLocal;

  /** The arrays are static, in a struct of their own, so that the rest can be a local. */
  final boolean hasArraysApart;

  private final Area memory;

  MemoryLayout(Area memory) {
    this.memory = memory;
    int all = memory.cellCount();
    int inArrays =
        memory.cells.stream()
            .filter(MemoryLayout::isArray)
            .mapToInt(cell -> ArrayTypes.lengthOf(cell.type))
            .sum();
    int rest = all - inArrays;
    hasArraysApart = all > CELLS_IN_REGISTERS && rest > 0 && rest <= CELLS_IN_REGISTERS;
    isLocal = all <= CELLS_IN_REGISTERS || hasArraysApart;
  }

  boolean isApart(Cell cell) {
    return hasArraysApart && cell.area == memory && isArray(cell);
  }

  /** Whether the start sets all of it. Otherwise C compilers suspect a read of what is not set. */
  boolean isSetByStart() {
    return memory.overlays.isEmpty()
        && (hasArraysApart || memory.cells.stream().noneMatch(MemoryLayout::isArray));
  }

  /** In a register, a narrow type saves no memory, and most CPUs must extend it to use it. */
  boolean isInRegister(Cell cell) {
    return isLocal && !isArray(cell);
  }

  private static boolean isArray(Cell cell) {
    return cell.type instanceof Type.Array;
  }
}
