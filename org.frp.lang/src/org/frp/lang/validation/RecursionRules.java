package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Uses;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.Words;

/** Nothing is defined in terms of itself, so that memory is bounded. */
final class RecursionRules extends Rule {
  RecursionRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    List<Named> definitions = new ArrayList<>(file.all(FunctionDefinition.class));
    definitions.addAll(file.all(ConstantDefinition.class));
    check(definitions, Uses::definitions, "cannot be recursive");
    check(file.all(TypeDefinition.class), Uses::types, "cannot contain itself");
  }

  private <T extends Named> void check(
      List<T> definitions, Function<T, Collection<? extends T>> uses, String fault) {
    for (List<T> tangle : Graphs.cyclic(definitions, uses)) {
      List<T> round = Graphs.path(tangle.get(0), tangle.get(0), uses);
      String path = Words.arrows(round.stream().map(Named::getName).toList());
      for (T member : round.subList(1, round.size())) {
        if (LoadedFile.of(member) == file) {
          String noun =
              member instanceof FunctionDefinition
                  ? "function"
                  : member instanceof TypeDefinition ? "type" : "constant";
          reporter.error(member, Codes.RECURSION, "a " + noun + " " + fault + ": " + path);
        }
      }
    }
  }
}
