package org.frp.lang.validation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Source;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.CoreTypes;

/** Warns where Emfrp or XStorm would accept the same text, and mean something else by it. */
final class DialectRules extends Rule {
  DialectRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".xfrp")) {
      warn(
          root,
          "an .xfrp file is in XStorm's dialect, and is read here as .mfrp: the generated C has another interface than XStorm's; check the client, and rename the file");
    }
    root.getUses().forEach(this::checkLookUp);
    Uses.instances(file).forEach(this::checkLookUp);
    file.all(NodeDefinition.class).forEach(this::checkSources);
    file.all(TypeDefinition.class).forEach(this::checkBool);
  }

  private void checkLookUp(EObject importer) {
    String name = Syntax.spelling(importer);
    file.passedOver(name)
        .ifPresent(
            other ->
                warn(
                    importer,
                    "two files fit the name "
                        + name
                        + ": the one beside this file is used, where Emfrp would use "
                        + other
                        + "; rename one"));
  }

  /** To Emfrp, a name that the list leaves out is no node. */
  private void checkSources(NodeDefinition node) {
    List<Reference> hiding =
        Uses.nodes(node.getValue()).stream()
            .filter(read -> !read.isLast() && Scopes.hasConstant(file, read.getTarget().getName()))
            .filter(read -> node.getSources().stream().noneMatch(source -> lists(source, read)))
            .toList();
    if (!hiding.isEmpty() && Syntax.listsSources(node)) {
      for (Reference read : hiding) {
        warn(
            read,
            "this reads the node "
                + read.getTarget().getName()
                + ", which from[…] does not list; Emfrp would read the constant of that name, so list the node or rename one");
      }
    }
  }

  private static boolean lists(Source source, Reference read) {
    return source.getAlias() == null
        && !source.getNode().isLast()
        && source.getNode().getTarget() == read.getTarget();
  }

  private void checkBool(TypeDefinition type) {
    CoreTypes core = analysis.types().core();
    if (core.canonical(type) == core.named("Bool")
        && type.getConstructors().get(0).getName().equals("True")) {
      warn(
          type,
          "in C, False is 0 and True is 1 whatever their order, where Emfrp would make this True 0; write False | True, and check the client");
    }
  }

  private void warn(EObject place, String message) {
    reporter.warning(place, Codes.DIALECT, message);
  }
}
