package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.board.Boards;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;

/** Text to start a definition from. */
final class Templates {
  /** A keyword or a template. */
  record Template(String label, Kind kind, String detail, String snippet) {}

  private Templates() {}

  /** What can start a member of the file, or of the state around an offset. */
  static List<Template> forMember(Analysis analysis, int offset) {
    SourceFile file = analysis.files().top().root();
    List<Template> found = new ArrayList<>();
    if (file.getName() == null) {
      found.add(
          template(
              "module",
              "module ${1:Name}\nin  ${2:input} : ${3:Int}\nout ${4:output}\n\nnode $4 = $2$0"));
      found.add(
          template(
              "switchmodule",
              "switchmodule ${1:Name} {\n"
                  + "  in  ${2:input} : ${3:Int}\n"
                  + "  out ${4:output} : $3\n"
                  + "  init ${5:Start}\n\n"
                  + "  state $5 {\n"
                  + "    node $4 = $2$0\n"
                  + "    switch: Retain\n"
                  + "  }\n"
                  + "}"));
      found.add(template("material", "material ${1:Name}\n\n$0"));
      return found;
    }
    boolean inState =
        file.getStates().stream()
            .map(Syntax::span)
            .anyMatch(span -> span.offset() < offset && offset < span.end());
    if (file.getKind() != FileKind.MATERIAL) {
      found.add(template("node", "node ${1:name} = $0"));
      found.add(template("newnode", "newnode ${1:name} = ${2:Module}($0)"));
      found.add(
          template(
              "tasknode",
              "tasknode ${1:result} = ${2:instance}.${3:Task}($4) trigger ${5:condition}"));
    }
    if (file.getKind() != FileKind.MATERIAL) {
      Stream.of("always", "assume", "reachable")
          .forEach(word -> found.add(template(word, word + " ${1:name} = $0")));
    }
    found.add(template("data", "data ${1:NAME} = $0"));
    if (inState) {
      found.add(template("switch:", "switch: if ${1:condition} then ${2:State} else Retain"));
    } else {
      found.add(template("func", "func ${1:name}(${2:x}) = $0"));
      found.add(template("type", "type ${1:Name} = ${2:First} | ${3:Second}"));
      found.add(
          template(
              "resource",
              "resource ${1:Name} {\n"
                  + "  ${2:Task} : (${3:x : Int}) -> (${4:result : Int}) / ${5:read}\n"
                  + "}"));
      found.add(template("modes", "modes ${1:Name} = ${2:Off} < ${3:Standby} < usable ${4:On}"));
      addHeaders(file, analysis, found);
    }
    Stream.of("then", "else", "of", "trigger", "for", "do")
        .forEach(word -> found.add(keyword(word)));
    return found;
  }

  private static void addHeaders(SourceFile file, Analysis analysis, List<Template> found) {
    found.add(keyword("use"));
    if (file.getKind() != FileKind.MATERIAL) {
      Stream.of("in", "out").forEach(word -> found.add(keyword(word)));
      found.add(template("every", "every ${1:10} ms"));
      found.add(template("virtual in", "virtual in ${1:name} : ${2:Int} = $0"));
      found.add(template("virtual out", "virtual out ${1:name} : ${2:Int} with ${3:device} = $0"));
      found.add(
          template(
              "board",
              "board " + Boards.standard().hardware().name() + " every ${1:10} ms {\n  $0\n}"));
    }
    if (file.getKind() == FileKind.SWITCH_MODULE) {
      Stream.of("shared", "init", "with", "without").forEach(word -> found.add(keyword(word)));
      NewState needs = NewState.of(analysis);
      String nodes =
          needs.definitions().stream()
              .map(line -> "  " + line + "\n")
              .collect(Collectors.joining());
      found.add(
          template(
              "state",
              "state ${1:Name}"
                  + needs.annotation()
                  + " {\n"
                  + nodes
                  + "  switch: ${2:Retain}\n}"));
    }
  }

  /** What can start an expression. */
  static List<Template> forExpression() {
    return List.of(
        new Template(
            "if",
            Kind.TEMPLATE,
            "if … then … else …",
            "if ${1:condition} then ${2:value} else ${3:other}"),
        new Template(
            "fold",
            Kind.TEMPLATE,
            "go through an array",
            "fold ${1:sum} = ${2:0} for ${3:x} in ${4:array} do $1 + $3"));
  }

  /** What can follow a whole number. */
  static List<Template> units() {
    return List.of(
        new Template("ms", Kind.KEYWORD, "milliseconds", "ms"),
        new Template("s", Kind.KEYWORD, "seconds", "s"),
        new Template("min", Kind.KEYWORD, "minutes", "min"),
        new Template("h", Kind.KEYWORD, "hours", "h"));
  }

  static String arms(TypeDefinition type, String separator) {
    List<String> arms = new ArrayList<>();
    for (ConstructorDefinition constructor : type.getConstructors()) {
      String fields =
          constructor.getFields().stream()
              .map(field -> Objects.toString(field.getName(), "_"))
              .collect(Collectors.joining(", ", "(", ")"));
      arms.add(
          constructor.getName()
              + (constructor.getFields().isEmpty() ? "" : fields)
              + " -> ${"
              + (arms.size() + 1)
              + ":value}");
    }
    return String.join(separator, arms);
  }

  private static Template template(String label, String snippet) {
    return new Template(label, Kind.TEMPLATE, "template", snippet);
  }

  private static Template keyword(String word) {
    return new Template(word, Kind.KEYWORD, "", word + " ");
  }
}
