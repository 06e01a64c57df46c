package org.frp.lang.vm.compile;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.scalar.Routine;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.code.Import;
import org.frp.lang.vm.code.Instruction;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.code.Operand;
import org.frp.lang.vm.code.Steps;

/** Joins the functions, callees first, and numbers the imports. */
final class Linker {
  private final List<Instruction> code = new ArrayList<>();
  private final Map<Routine, Integer> entries = new IdentityHashMap<>();
  private final Map<Import, Integer> library = new LinkedHashMap<>();
  private final Map<Import, Integer> host = new LinkedHashMap<>();

  /** Until then, a {@code call} holds its callee's {@link #entry}. */
  void add(Routine routine, List<Instruction> function) {
    entries.put(routine, code.size());
    for (Instruction each : function) {
      code.add(each.opcode() == Opcode.CALL ? each.withLast(each.operand(1) - code.size()) : each);
    }
  }

  int entry(Routine routine) {
    return entries.get(routine);
  }

  int window(Routine routine) {
    return code.get(entry(routine)).operand(0);
  }

  /** For {@code apply}. */
  int library(String name) {
    return library.computeIfAbsent(Import.ofLibrary(name), key -> library.size());
  }

  /** For {@code host}. The image counts these on from the library's, which need small numbers. */
  int host(Import function) {
    return host.computeIfAbsent(function, key -> host.size());
  }

  Image image(Store store, Routine start, Routine step) {
    if (!Operand.COUNT.holds(library.size() + host.size())) {
      throw new UserError("the program calls too many C functions for the virtual machine");
    }
    code.replaceAll(
        each ->
            each.opcode() == Opcode.HOST
                ? Instruction.of(Opcode.HOST, each.operand(0) + library.size(), each.operand(1))
                : each);
    return new Image(
        Math.max(window(start), window(step)),
        0,
        store.words(),
        entry(start),
        entry(step),
        Steps.claim(code),
        store.constants(),
        Stream.concat(library.keySet().stream(), host.keySet().stream()).toList());
  }
}
