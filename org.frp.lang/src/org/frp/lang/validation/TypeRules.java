package org.frp.lang.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.FieldChange;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.ParenthesizedPattern;
import org.frp.lang.frp.ParenthesizedType;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypeVariable;
import org.frp.lang.ir.Representation;
import org.frp.lang.parser.CTypes;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.types.Annotations;
import org.frp.lang.util.Spelling;
import org.frp.lang.util.Words;

/** Written types are well formed, and inferred ones agree. */
final class TypeRules extends Rule {
  TypeRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (NamedType type : file.all(NamedType.class)) {
      int wanted =
          Syntax.isLinked(type.getDefinition()) ? type.getDefinition().getParameters().size() : 0;
      if (type.getArguments().size() != wanted
          && (Syntax.isLinked(type.getDefinition()) || Annotations.isVariable(type))) {
        reporter.error(
            type,
            Codes.TYPE_MISMATCH,
            Syntax.spelling(type)
                + " takes "
                + Words.count(wanted, "type argument")
                + ", not "
                + type.getArguments().size());
      }
    }
    file.all(TypeVariable.class).forEach(this::checkVariable);
    file.all(ParenthesizedType.class)
        .forEach(tuple -> checkWidth(tuple, tuple.getElements().size()));
    file.all(ParenthesizedPattern.class)
        .forEach(tuple -> checkWidth(tuple, tuple.getElements().size()));
    file.all(Parenthesized.class).forEach(tuple -> checkWidth(tuple, tuple.getElements().size()));
    file.all(TypeDefinition.class).stream()
        .filter(TypeDefinition::isPrimitive)
        .forEach(this::checkPrimitive);

    file.all(RecordUpdate.class).forEach(this::checkChanges);
    analysis.types().problems(file).forEach(reporter::report);
  }

  private void checkVariable(TypeVariable variable) {
    TypeDefinition owner = Syntax.enclosing(variable, TypeDefinition.class);
    String name = variable.getName();
    boolean isDeclared =
        owner == null
            ? Syntax.enclosing(variable, FunctionDefinition.class) != null
                || Annotations.isModuleVariable(variable)
            : owner.getParameters().contains(name);
    Optional<String> meant = CTypes.counterpart(name);
    if (isDeclared) {
      if (owner == null && meant.isPresent()) {
        reporter.warning(
            variable,
            Codes.MISLEADING,
            name + " is a type variable here, which stands for any type; write " + meant.get());
      }
    } else if (owner != null && meant.isEmpty()) {
      reporter.error(
          variable,
          Codes.UNDEFINED_NAME,
          name
              + " is not a parameter of "
              + owner.getName()
              + "; write type "
              + owner.getName()
              + "["
              + name
              + "]");
    } else {
      Optional<String> nearest =
          meant.or(
              () ->
                  Spelling.nearest(
                      name,
                      Scopes.of(variable, FrpPackage.Literals.NAMED_TYPE__DEFINITION)
                          .all()
                          .keySet()));
      reporter.report(
          Problem.error(
                  variable,
                  Codes.UNDEFINED_NAME,
                  "unknown type "
                      + name
                      + (nearest.isPresent()
                          ? NameRules.suggestion(nearest)
                          : "; a module's type variables are single letters that its inputs introduce"))
              .withData(Stream.concat(Stream.of(name), nearest.stream()).toList()));
    }
  }

  private void checkChanges(RecordUpdate update) {
    Set<String> changed = new HashSet<>();
    for (FieldChange change : update.getChanges()) {
      if (!changed.add(Syntax.spelling(change))) {
        reporter.error(change, Codes.DUPLICATE_NAME, Syntax.spelling(change) + " is changed twice");
      }
    }
  }

  private void checkWidth(EObject tuple, int width) {
    if (width > 1 && analysis.types().core().tuple(width) == null) {
      reporter.error(
          tuple,
          Codes.LIMIT,
          "there are no tuples of " + width + " elements; nest them, or define a type");
    }
  }

  private void checkPrimitive(TypeDefinition type) {
    Optional<String> spelling =
        Syntax.cBody(type.getForeignBodies()).filter(body -> !body.isEmpty());
    if (spelling.isEmpty()) {
      reporter.error(type, Codes.STRUCTURE, type.getName() + " needs its C type, such as c{ int }");
      return;
    }
    Representation representation = analysis.types().sizes().representation(spelling.get());
    String name = type.getName();
    if ((name.equals("Int") || name.equals("Char")) && !representation.isInteger()) {
      reporter.error(
          type,
          Codes.TYPE_MISMATCH,
          name + " must be one of C's own integer types, such as long or int16_t");
    } else if ((name.equals("Float") || name.equals("Double")) && !representation.isReal()) {
      reporter.error(type, Codes.TYPE_MISMATCH, name + " must be float or double");
    }
  }
}
