package org.frp.lang.validation;

import java.util.List;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.problem.Reporter;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;

/** A family of checks on one file of a program that has no syntax errors. */
abstract class Rule {
  final LoadedFile file;
  final SourceFile root;
  final Analysis analysis;
  final Reporter reporter;

  /** What every rule works with. */
  record Context(LoadedFile file, Analysis analysis, Reporter reporter) {}

  Rule(Context context) {
    file = context.file();
    root = file.root();
    analysis = context.analysis();
    reporter = context.reporter();
  }

  abstract void check();

  /** {@code in state Sleep}, with a space before it; nothing in a plain module. */
  static String inState(Body body) {
    return body.state() == null ? "" : " in state " + body.state().getName();
  }

  /** A name, and its state's if it has one, for a quick fix. */
  static List<String> nameAndState(Named name, Body body) {
    return body.state() == null
        ? List.of(name.getName())
        : List.of(name.getName(), body.state().getName());
  }
}
