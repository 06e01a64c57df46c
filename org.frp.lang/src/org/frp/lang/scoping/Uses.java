package org.frp.lang.scoping;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.Substitute;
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

  /** The calls in a file that name a module. */
  public static List<Call> blocks(LoadedFile user) {
    return user.blocks.isEmpty()
        ? List.of()
        : user.all(Call.class).stream().filter(call -> moduleOf(call) != null).toList();
  }

  /** The instances and the blocks of a file. */
  public static List<EObject> instances(LoadedFile user) {
    return Stream.<EObject>concat(
            user.all(InstanceDefinition.class).stream(), blocks(user).stream())
        .filter(use -> moduleOf(use) != null)
        .toList();
  }

  /** The file that an instance or a block names; null for anything else. */
  public static SourceFile moduleOf(EObject use) {
    EObject named =
        use instanceof InstanceDefinition instance ? instance.getModule() : Syntax.target(use);
    return named instanceof SourceFile module && Syntax.isLinked(module) ? module : null;
  }

  /** The modules that a module instantiates, or uses as blocks. */
  public static List<SourceFile> modules(SourceFile user) {
    return instances(LoadedFile.of(user)).stream().map(Uses::moduleOf).distinct().toList();
  }

  /** The references to nodes and ports within an element, with or without {@code @last}. */
  public static List<Reference> nodes(EObject user) {
    return Syntax.all(user, Reference.class).stream()
        .filter(reference -> Body.isNode(Syntax.target(reference)))
        .toList();
  }

  /**
   * The entry after an instance's {@code with} that hands it something for a device of its module.
   */
  public static Optional<Substitute> substitute(InstanceDefinition instance, Port device) {
    return instance.getSubstitutes().stream()
        .filter(substitute -> substitute.getReplaced() == device && substitute.getDevice() != null)
        .findFirst();
  }
}
