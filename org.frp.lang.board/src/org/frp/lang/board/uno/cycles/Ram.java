package org.frp.lang.board.uno.cycles;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What each byte of RAM may hold. It is immutable, and copies share the pages that they agree in.
 */
final class Ram {
  static final int START = 0x100;
  static final int END = 0x900;
  static final Ram UNKNOWN = unknown();

  private static final int PAGE = 32;

  private final Values[][] pages;

  private Ram(Values[][] pages) {
    this.pages = pages;
  }

  private static Ram unknown() {
    Values[] page = new Values[PAGE];
    Arrays.fill(page, Values.ANY);
    Values[][] pages = new Values[END / PAGE][];
    Arrays.fill(pages, page);
    return new Ram(pages);
  }

  static boolean holds(int address) {
    return address >= START && address < END;
  }

  Values get(int address) {
    return pages[address / PAGE][address % PAGE];
  }

  Ram with(int address, Values values) {
    if (get(address) == values) {
      return this;
    }
    Values[][] changed = pages.clone();
    changed[address / PAGE] = pages[address / PAGE].clone();
    changed[address / PAGE][address % PAGE] = values;
    return new Ram(changed);
  }

  /** Each of these bytes may keep its value, or get one of {@code values}. */
  Ram withPerhaps(BitSet addresses, Values values) {
    Values[][] changed = pages.clone();
    addresses.stream().forEach(address -> put(changed, address, get(address).or(values)));
    return new Ram(changed);
  }

  /** Gives this very object if {@code other} adds nothing. */
  Ram or(Ram other) {
    if (other == this) {
      return this;
    }
    Values[][] changed = pages.clone();
    boolean hasChanged = false;
    for (int page = 0; page < pages.length; page++) {
      if (pages[page] != other.pages[page]) {
        for (int address = page * PAGE; address < (page + 1) * PAGE; address++) {
          hasChanged |= put(changed, address, get(address).or(other.get(address)));
        }
      }
    }
    return hasChanged ? new Ram(changed) : this;
  }

  private boolean put(Values[][] changed, int address, Values values) {
    int page = address / PAGE;
    if (get(address) == values) {
      return false;
    }
    if (changed[page] == pages[page]) {
      changed[page] = pages[page].clone();
    }
    changed[page][address % PAGE] = values;
    return true;
  }
}
