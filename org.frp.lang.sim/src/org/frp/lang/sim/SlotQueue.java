package org.frp.lang.sim;

/** A short queue of task numbers, kept in slots so that a snapshot holds it. */
final class SlotQueue {
  private final int lengthSlot;
  private final int first;

  SlotQueue(int capacity, Layout layout) {
    this.lengthSlot = layout.reserve(1);
    this.first = layout.reserve(capacity);
  }

  int length(long[] slots) {
    return (int) slots[lengthSlot];
  }

  int get(long[] slots, int position) {
    return (int) slots[first + position];
  }

  void add(long[] slots, int task) {
    slots[first + (int) slots[lengthSlot]++] = task;
  }

  int take(long[] slots) {
    int head = get(slots, 0);
    System.arraycopy(slots, first + 1, slots, first, (int) --slots[lengthSlot]);
    return head;
  }
}
