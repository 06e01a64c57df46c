package org.frp.lang.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;

/** Finds which field a name means. Where several types have one so named, the record's decides. */
final class FieldTyper {
  private record Access(EObject use, String name, TypeTerm record, TypeTerm field) {}

  /** By call or change. */
  final Map<EObject, FieldDefinition> meant = new HashMap<>();

  private final Typing typing;
  private final List<Access> waiting = new ArrayList<>();

  FieldTyper(Typing typing) {
    this.typing = typing;
  }

  /** The type of the field that a call or a change names. */
  TypeTerm access(EObject use, TypeTerm record) {
    Access access = new Access(use, Syntax.spelling(use), record, new Open());
    if (!resolve(access)) {
      waiting.add(access);
    }
    return access.field();
  }

  /** Resolving one may tell the type of another's record. */
  void finish() {
    boolean progressed = true;
    while (progressed) {
      progressed = waiting.removeIf(this::resolve);
    }
    for (Access access : waiting) {
      String owners =
          candidates(access).stream()
              .map(field -> typeOf(field).getName())
              .collect(Collectors.joining(" and "));
      fail(
          access,
          owners + " each have a field " + access.name() + "; say which type this value has");
    }
    waiting.clear();
  }

  /** The field of that name, in any constructor of a type that is known; or null. */
  static FieldDefinition find(TypeTerm record, String name) {
    return fields(record).filter(field -> name.equals(field.getName())).findFirst().orElse(null);
  }

  private static Stream<FieldDefinition> fields(TypeTerm record) {
    return record.known() instanceof Applied applied && applied.definition.eContainer() != null
        ? applied.definition.getConstructors().stream()
            .flatMap(constructor -> constructor.getFields().stream())
        : Stream.empty();
  }

  private boolean resolve(Access access) {
    TypeTerm record = access.record().known();
    FieldDefinition field = find(record, access.name());
    if (record instanceof Open) {
      List<FieldDefinition> candidates = candidates(access);
      if (candidates.size() > 1) {
        return false;
      }
      field = candidates.isEmpty() ? null : candidates.get(0);
    }
    if (field == null) {
      boolean isReported = record == Special.BROKEN || record instanceof Open;
      fail(access, isReported ? null : lacks(record, access.name()));
    } else if (typeOf(field).getConstructors().size() > 1) {
      fail(
          access,
          "%s has several constructors, so a value may have no field %s; take it apart with of"
              .formatted(typeOf(field).getName(), access.name()));
    } else {
      ConstructorDefinition constructor = (ConstructorDefinition) field.eContainer();
      Signature signature = Types.instantiate(constructor, typing.core);
      typing.unifier.unify(record, signature.result(), access.use());
      typing.unifier.unify(
          signature.parameters().get(constructor.getFields().indexOf(field)),
          access.field(),
          access.use());
      meant.put(access.use(), field);
    }
    return true;
  }

  private static String lacks(TypeTerm record, String name) {
    List<String> names = fields(record).map(Named::getName).filter(Objects::nonNull).toList();
    return Unifier.printer().print(record)
        + " has no field "
        + name
        + (names.isEmpty() ? "" : "; it has " + String.join(", ", names));
  }

  private void fail(Access access, String message) {
    if (message != null) {
      typing.unifier.error(access.use(), message);
    }
    typing.unifier.unify(Special.BROKEN, access.field(), access.use());
  }

  /** Those of records, if there are any. */
  private static List<FieldDefinition> candidates(Access access) {
    List<FieldDefinition> all = Scopes.fields(LoadedFile.of(access.use()), access.name());
    List<FieldDefinition> ofRecords =
        all.stream().filter(field -> typeOf(field).getConstructors().size() == 1).toList();
    return ofRecords.isEmpty() ? all.stream().limit(1).toList() : ofRecords;
  }

  private static TypeDefinition typeOf(FieldDefinition field) {
    return (TypeDefinition) field.eContainer().eContainer();
  }
}
