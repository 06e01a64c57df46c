package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FixityDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.ResourceDefinition;
import org.frp.lang.frp.Source;
import org.frp.lang.frp.TaskDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.ProgramFiles;

/** No name is defined twice in one name space. */
final class DuplicateRules extends Rule {
  DuplicateRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    distinct(Ports.all(root));
    distinct(root.getStates());
    List.of(
            FunctionDefinition.class,
            TypeDefinition.class,
            ConstructorDefinition.class,
            ResourceDefinition.class,
            ModeSet.class)
        .forEach(kind -> distinct(file.all(kind)));
    file.symbols().bodies().forEach(this::checkBody);
    file.all(EObject.class).forEach(this::checkLocalNames);
    distinct(file.all(FixityDefinition.class), fixity -> "the level of " + fixity.getOperator());
    checkUsedMaterials();
  }

  private void checkBody(Body body) {
    List<Named> nodes =
        new ArrayList<>(body.state() == null ? List.of() : body.state().getParameters());
    body.definitions().forEach(definition -> nodes.addAll(Syntax.nodeNames(definition)));
    distinct(nodes);
    distinct(body.definitions(ConstantDefinition.class));
    for (Named name : nodes) {
      Port port = file.symbols().port(name.getName());
      if (port != null && (Ports.isInput(port) || name instanceof Parameter)) {
        reporter.report(
            Problem.error(
                    name,
                    Codes.DUPLICATE_NAME,
                    "the " + Ports.describe(port) + " " + name.getName() + " has this name already")
                .withNotes(List.of(new Problem.Note(port, "it is declared here"))));
      } else if (body.state() != null && file.symbols().body(root).binderOf(name) != null) {
        reporter.report(
            Problem.error(
                    name,
                    Codes.DUPLICATE_NAME,
                    name.getName()
                        + " is defined outside the states already, and so in all of them")
                .withNotes(
                    List.of(
                        new Problem.Note(
                            file.symbols().body(root).binderOf(name), "it is defined here"))));
      }
    }
  }

  private void checkLocalNames(EObject element) {
    if (element instanceof FunctionDefinition function) {
      distinct(function.getParameters());
    } else if (element instanceof ResourceDefinition resource) {
      distinct(resource.getTasks());
    } else if (element instanceof ModeSet modes) {
      distinct(modes.getModes());
    } else if (element instanceof TaskDefinition task) {
      distinct(Stream.concat(task.getParameters().stream(), task.getResults().stream()).toList());
    } else if (element instanceof Arm arm) {
      arm.getPatterns().forEach(pattern -> distinct(Syntax.names(pattern)));
    } else if (element instanceof LocalBinding binding) {
      distinct(Syntax.names(binding.getPattern()));
    } else if (element instanceof NodeDefinition node) {
      distinct(node.getSources().stream().map(Source::getAlias).filter(Objects::nonNull).toList());
    } else if (element instanceof ConstructorDefinition constructor) {
      distinct(
          constructor.getFields().stream().filter(field -> field.getName() != null).toList(),
          FieldDefinition::getName);
    } else if (element instanceof TypeDefinition type
        && Set.copyOf(type.getParameters()).size() < type.getParameters().size()) {
      reporter.error(
          type, Codes.DUPLICATE_NAME, type.getName() + " has two parameters of one name");
    }
  }

  /**
   * Two materials that know nothing of each other may share a name, unless this file refers to it.
   */
  private void checkUsedMaterials() {
    List<LoadedFile> used =
        file.program().usedBy(file).stream()
            .filter(material -> !ProgramFiles.isStandard(material))
            .toList();
    if (used.size() < 2) {
      return;
    }
    Set<Named> referred = new LinkedHashSet<>();
    file.all(EObject.class)
        .forEach(
            element ->
                element.eCrossReferences().stream()
                    .filter(target -> Syntax.isLinked(target) && target.eContainer() != null)
                    .forEach(target -> referred.add((Named) target)));
    for (Named target : referred) {
      LoadedFile chosen = LoadedFile.of(target);
      for (LoadedFile other : used.contains(chosen) ? used : List.<LoadedFile>of()) {
        Named rival = other == chosen ? null : other.symbols().namesake(target);
        if (rival != null
            && !file.program().usedBy(chosen).contains(other)
            && !file.program().usedBy(other).contains(chosen)) {
          reporter.report(
              Problem.error(
                      useOf(other),
                      Codes.DUPLICATE_NAME,
                      chosen.root().getName()
                          + " and "
                          + other.root().getName()
                          + " both define "
                          + target.getName()
                          + "; rename one")
                  .withNotes(
                      List.of(
                          new Problem.Note(target, "one is here"),
                          new Problem.Note(rival, "the other is here"))));
        }
      }
    }
  }

  private Use useOf(LoadedFile material) {
    return root.getUses().stream()
        .filter(
            use ->
                use.getMaterial() == material.root()
                    || file.program().usedBy(LoadedFile.of(use.getMaterial())).contains(material))
        .findFirst()
        .orElseThrow();
  }

  private void distinct(List<? extends Named> elements) {
    distinct(elements, Named::getName);
  }

  private <T extends EObject> void distinct(List<T> elements, Function<T, String> naming) {
    Map<String, T> seen = new HashMap<>();
    for (T element : elements) {
      String name = naming.apply(element);
      T first = seen.putIfAbsent(name, element);
      if (first != null) {
        reporter.report(
            Problem.error(element, Codes.DUPLICATE_NAME, name + " is defined twice")
                .withNotes(List.of(new Problem.Note(first, "it is first defined here"))));
      }
    }
  }
}
