package org.frp.lang.tokio.engine;

import java.util.Iterator;
import java.util.List;
import org.frp.lang.tokio.syntax.Printer.Style;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** The predicates that write on the instant's line. */
final class Output {
  private Output() {}

  static void addTo(Builtins table) {
    table.add("write print", 1, call -> emit(call, spell(call, call.value(0), Style.PLAIN)));
    table.add("writeq", 1, call -> emit(call, spell(call, call.value(0), Style.QUOTED)));
    table.add("writeln", 1, call -> emit(call, spell(call, call.value(0), Style.PLAIN) + "\n"));
    table.add("nl", 0, call -> emit(call, "\n"));
    table.add("tab", 1, Output::tab);
    table.add("format", 1, call -> format(call, List.of()));
    table.add(
        "format",
        2,
        call -> {
          boolean isList = call.value(1).is(Struct.CONS, 2) || call.value(1).is("[]", 0);
          return format(call, isList ? call.items(1) : List.of(call.value(1)));
        });
  }

  private static String spell(Call call, Term value, Style style) {
    return call.machine.printer().print(value, call.time(), style);
  }

  private static boolean emit(Call call, String text) {
    call.machine.transcript().write(call.machine.now(), text);
    return true;
  }

  private static boolean tab(Call call) {
    call.machine.budget().visit(call.count(0));
    return emit(call, " ".repeat(call.count(0)));
  }

  private static boolean format(Call call, List<Term> values) {
    String pattern = call.atom(0);
    Iterator<Term> unused = values.iterator();
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int mark = pattern.indexOf('~'); mark >= 0; mark = pattern.indexOf('~', from)) {
      char directive = mark + 1 < pattern.length() ? pattern.charAt(mark + 1) : ' ';
      text.append(pattern, from, mark);
      if (directive == 'n' || directive == '~') {
        text.append(directive == 'n' ? '\n' : '~');
      } else if ("wadq".indexOf(directive) < 0) {
        throw new Fault("format knows ~w, ~a, ~d, ~q, ~n and ~~, but not ~" + directive);
      } else if (unused.hasNext()) {
        text.append(spell(call, unused.next(), directive == 'q' ? Style.QUOTED : Style.PLAIN));
      } else {
        throw new Fault("format has too few values for its pattern");
      }
      from = mark + 2;
    }
    if (unused.hasNext()) {
      throw new Fault("format has too many values for its pattern");
    }
    return emit(call, text.append(pattern, from, pattern.length()).toString());
  }
}
