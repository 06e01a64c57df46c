package org.frp.lang.vm.code;

import java.util.List;
import java.util.Locale;

/** The instructions, numbered as in {@code frp_vm_code_record.h}. A result comes first. */
public enum Opcode {
  ENTER("cw"),
  ERROR(""),
  MOVE("rr"),
  INT("rw"),
  ADD("rrr"),
  SUB("rrr"),
  MUL("rrr"),
  IDIV("rrr"),
  IMOD("rrr"),
  UDIV("rrr"),
  UMOD("rrr"),
  AND("rrr"),
  OR("rrr"),
  XOR("rrr"),
  SHL("rrr"),
  SHR("rrr"),
  USHR("rrr"),
  EQUAL("rrr"),
  UNEQUAL("rrr"),
  LESS("rrr"),
  ATMOST("rrr"),
  ULESS("rrr"),
  UATMOST("rrr"),
  ADDI("rrs"),
  MULI("rrs"),
  IDIVI("rrs"),
  IMODI("rrs"),
  ANDI("rrs"),
  XORI("rrs"),
  SHLI("rrs"),
  SHRI("rrs"),
  USHRI("rrs"),
  EQUALI("rrs"),
  UNEQUALI("rrs"),
  LESSI("rrs"),
  GREATERI("rrs"),
  SEXT("rrs"),
  ZEXT("rrs"),
  JEQ("rrn"),
  JNE("rrn"),
  JLT("rrn"),
  JLE("rrn"),
  JEQI("rsn"),
  JNEI("rsn"),
  JLTI("rsn"),
  JGTI("rsn"),
  JUMP("-f"),
  REPEAT("rw"),
  NEXT("rf"),
  CALL("rf"),
  RET("r"),
  HOST("iw"),
  APPLY("orrr"),
  LOAD("rw"),
  STORE("rw"),
  STOREI("sw"),
  LOADX("rrc"),
  STOREX("rrc"),
  CONSTX("rrc"),
  REAL("rx"),
  RADD("rrr"),
  RSUB("rrr"),
  RMUL("rrr"),
  RDIV("rrr"),
  RNEG("rr"),
  REQUAL("rrr"),
  RLESS("rrr"),
  RATMOST("rrr"),
  TOREAL("rr"),
  TRUNC("rr"),
  BITS("rr"),
  UNBITS("rr"),
  LOADR("rw"),
  STORER("rw"),
  CHR("rr"),
  ORD("rr"),
  KIND("rr"),
  ALLOC("rc"),
  GET("rrr"),
  PUT("rrr");

  /** A letter for each {@link Operand}, in their order. A dash skips two bytes. */
  private static final String LETTERS = "rscniowxf";

  public final List<Operand> operands;

  /** Where in an instruction its first operand lies. */
  final int firstByte;

  Opcode(String letters) {
    operands =
        letters
            .chars()
            .filter(letter -> letter != '-')
            .mapToObj(letter -> Operand.values()[LETTERS.indexOf(letter)])
            .toList();
    firstByte = letters.startsWith("o") ? 1 : letters.startsWith("-") ? 4 : 2;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }
}
