package org.frp.lang.types;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ArrayType;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;

/**
 * The lengths in the types that nothing infers: of fields, and of the parameters of states and
 * tasks.
 */
final class ClosedLengths {
  private final Types types;
  private final Map<ArrayType, Typing> typings = new HashMap<>();

  ClosedLengths(Types types) {
    this.types = types;
  }

  /** Works them all out, used or not, so that their errors are known. */
  void workOut(LoadedFile file) {
    file.all(ArrayType.class).stream().filter(ClosedLengths::isClosed).forEach(this::of);
  }

  Stream<Typing> typings(LoadedFile file) {
    return file.all(ArrayType.class).stream().map(typings::get);
  }

  /** A length that depends on itself is met again while it is being worked out. */
  TypeTerm of(ArrayType type) {
    if (!typings.containsKey(type)) {
      Typing fresh = new Typing(types, null, false);
      typings.put(type, fresh);
      fresh.attempt(type, () -> fresh.record(type, fresh.lengths.written(type.getLength(), true)));
    }
    Typing typing = typings.get(type);
    TypeTerm term = typing.terms.getOrDefault(type, TypeTerm.Special.BROKEN).known();
    if (term instanceof TypeTerm.Length) {
      return term;
    }
    if (typing.unifier.problems().isEmpty() && isLinkedThroughout(type)) {
      typing.unifier.error(
          type,
          type.getLength() == null
              ? "an array needs its length here, as in [Int; 8]"
              : "this length depends on itself, or on a constant that is in error");
    }
    return TypeTerm.Special.BROKEN;
  }

  private static boolean isClosed(ArrayType type) {
    Parameter parameter = Syntax.enclosing(type, Parameter.class);
    return Syntax.enclosing(type, FieldDefinition.class) != null
        || parameter != null && !(parameter.eContainer() instanceof FunctionDefinition);
  }

  private static boolean isLinkedThroughout(ArrayType type) {
    return Syntax.all(type.getLength(), EObject.class).stream()
        .allMatch(
            part ->
                Syntax.links(part).stream()
                    .allMatch(link -> Syntax.isLinked((EObject) part.eGet(link))));
  }
}
