package org.frp.lang.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;

/** What a definition refers to directly. */
public final class Uses {
  private Uses() {}

  /** The functions and constants that an element names. */
  public static List<Named> definitions(EObject user) {
    return Syntax.all(user, EObject.class).stream()
        .map(Syntax::target)
        .filter(
            target -> target instanceof FunctionDefinition || target instanceof ConstantDefinition)
        .distinct()
        .toList();
  }

  /** The types that a type's fields name. */
  public static List<TypeDefinition> types(TypeDefinition user) {
    return Syntax.all(user, NamedType.class).stream()
        .map(NamedType::getDefinition)
        .filter(Syntax::isLinked)
        .distinct()
        .toList();
  }

  /** The modules that a module instantiates. */
  public static List<SourceFile> modules(SourceFile user) {
    return LoadedFile.of(user).all(InstanceDefinition.class).stream()
        .map(InstanceDefinition::getModule)
        .filter(Syntax::isLinked)
        .distinct()
        .toList();
  }

  /** The references to nodes and ports within an element, with or without {@code @last}. */
  public static List<Reference> nodes(EObject user) {
    return Syntax.all(user, Reference.class).stream()
        .filter(reference -> Body.isNode(Syntax.target(reference)))
        .toList();
  }
}
