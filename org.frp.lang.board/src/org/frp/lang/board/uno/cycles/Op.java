package org.frp.lang.board.uno.cycles;

/**
 * The ATmega328P's instructions, with the encodings and cycles of the AVR Instruction Set Manual.
 * In an encoding, {@code d} and {@code r} are registers and {@code k} is a constant. {@code D} and
 * {@code R} count from R16, {@code e} and {@code s} count pairs, and {@code j} is a signed
 * distance. The first that matches is meant.
 */
enum Op {
  NOP("0000 0000 0000 0000", 1, 0),
  MOVW("0000 0001 eeee ssss", 1, 0),
  MULS("0000 0010 DDDD RRRR", 2, Flags.C | Flags.Z),
  /** MULSU, FMUL, FMULS and FMULSU. */
  MUL_OTHER("0000 0011 kDDD kRRR", 2, Flags.C | Flags.Z),
  CPC("0000 01rd dddd rrrr", 1, Flags.ARITHMETIC),
  SBC("0000 10rd dddd rrrr", 1, Flags.ARITHMETIC),
  ADD("0000 11rd dddd rrrr", 1, Flags.ARITHMETIC),
  CPSE("0001 00rd dddd rrrr", 1, 0),
  CP("0001 01rd dddd rrrr", 1, Flags.ARITHMETIC),
  SUB("0001 10rd dddd rrrr", 1, Flags.ARITHMETIC),
  ADC("0001 11rd dddd rrrr", 1, Flags.ARITHMETIC),
  AND("0010 00rd dddd rrrr", 1, Flags.LOGIC),
  EOR("0010 01rd dddd rrrr", 1, Flags.LOGIC),
  OR("0010 10rd dddd rrrr", 1, Flags.LOGIC),
  MOV("0010 11rd dddd rrrr", 1, 0),
  CPI("0011 kkkk DDDD kkkk", 1, Flags.ARITHMETIC),
  SBCI("0100 kkkk DDDD kkkk", 1, Flags.ARITHMETIC),
  SUBI("0101 kkkk DDDD kkkk", 1, Flags.ARITHMETIC),
  ORI("0110 kkkk DDDD kkkk", 1, Flags.LOGIC),
  ANDI("0111 kkkk DDDD kkkk", 1, Flags.LOGIC),
  /** Through Z if {@code r} is 0, else through Y; so too {@link #STD}. */
  LDD("10k0 kk0d dddd rkkk", 2, 0),
  STD("10k0 kk1d dddd rkkk", 2, 0),
  LDS("1001 000d dddd 0000", 2, 0),
  LPM("1001 000d dddd 010k", 3, 0),
  POP("1001 000d dddd 1111", 2, 0),
  /** Through Z, Y or X if {@code r} is 0, 2 or 3. It moves on if {@code k} is 1, and back if 2. */
  LD("1001 000d dddd rrkk", 2, 0),
  STS("1001 001d dddd 0000", 2, 0),
  PUSH("1001 001d dddd 1111", 2, 0),
  ST("1001 001d dddd rrkk", 2, 0),
  COM("1001 010d dddd 0000", 1, Flags.ARITHMETIC),
  NEG("1001 010d dddd 0001", 1, Flags.ARITHMETIC),
  SWAP("1001 010d dddd 0010", 1, 0),
  INC("1001 010d dddd 0011", 1, Flags.LOGIC),
  ASR("1001 010d dddd 0101", 1, Flags.ARITHMETIC),
  LSR("1001 010d dddd 0110", 1, Flags.ARITHMETIC),
  ROR("1001 010d dddd 0111", 1, Flags.ARITHMETIC),
  DEC("1001 010d dddd 1010", 1, Flags.LOGIC),
  BSET("1001 0100 0kkk 1000", 1, 0),
  BCLR("1001 0100 1kkk 1000", 1, 0),
  IJMP("1001 0100 0000 1001", 2, 0),
  ICALL("1001 0101 0000 1001", 3, 0),
  /** And RETI. */
  RET("1001 0101 000k 1000", 4, 0),
  SLEEP("1001 0101 1000 1000", 1, 0),
  LPM_R0("1001 0101 1100 1000", 3, 0),
  JMP("1001 0100 0000 1100", 3, 0),
  CALL("1001 0100 0000 1110", 4, 0),
  /** Its pairs count from R24, as do those of {@link #SBIW}. */
  ADIW("1001 0110 kkee kkkk", 2, Flags.ARITHMETIC),
  SBIW("1001 0111 kkee kkkk", 2, Flags.ARITHMETIC),
  /** CBI and SBI. */
  CHANGE_PORT("1001 10r0 kkkk kkkk", 2, 0),
  /** SBIC and SBIS. */
  SKIP_ON_PORT("1001 10r1 kkkk kkkk", 1, 0),
  MUL("1001 11rd dddd rrrr", 2, Flags.C | Flags.Z),
  IN("1011 0kkd dddd kkkk", 1, 0),
  OUT("1011 1kkd dddd kkkk", 1, 0),
  RJMP("1100 jjjj jjjj jjjj", 2, 0),
  /** A call of the next instruction, by which GCC makes room for two bytes. */
  RESERVE("1101 0000 0000 0000", 3, 0),
  RCALL("1101 jjjj jjjj jjjj", 3, 0),
  LDI("1110 kkkk DDDD kkkk", 1, 0),
  /** On the flag {@code k}: if it is set where {@code r} is 0, else if it is clear. */
  BRANCH("1111 0rjj jjjj jkkk", 1, 0),
  BLD("1111 100d dddd 0kkk", 1, 0),
  BST("1111 101d dddd 0kkk", 1, Flags.T),
  /** SBRC and SBRS: skips if the bit {@code k} equals {@code r}. */
  SKIP_ON_BIT("1111 11rd dddd 0kkk", 1, 0),
  UNKNOWN("kkkk kkkk kkkk kkkk", 0, 0);

  /** Without a branch that is taken, or an instruction that is skipped. */
  final int cycles;

  final int flagsWritten;
  private final String encoding;
  private final int mask;
  private final int bits;

  Op(String spaced, int cycles, int flagsWritten) {
    this.encoding = spaced.replace(" ", "");
    this.cycles = cycles;
    this.flagsWritten = flagsWritten;
    this.mask = Integer.parseInt(encoding.replace('0', '1').replaceAll("[^1]", "0"), 2);
    this.bits = Integer.parseInt(encoding.replaceAll("[^1]", "0"), 2);
  }

  boolean matches(int word) {
    return (word & mask) == bits;
  }

  boolean has(char field) {
    return encoding.indexOf(field) >= 0;
  }

  /** The field's bits, put together; 0 if there is no such field. */
  int field(char name, int word) {
    boolean isNegative = name == 'j' && has(name) && (word << encoding.indexOf(name) & 0x8000) != 0;
    int value = isNegative ? -1 : 0;
    for (int i = 0; i < Short.SIZE; i++) {
      if (encoding.charAt(i) == name) {
        value = value << 1 | word >> Short.SIZE - 1 - i & 1;
      }
    }
    return value;
  }

  boolean readsCarry() {
    return this == ADC || this == ROR || extendsZero();
  }

  /** Whether Z stays set only if it was, so that it speaks of a number of several bytes. */
  boolean extendsZero() {
    return this == CPC || this == SBC || this == SBCI;
  }
}
