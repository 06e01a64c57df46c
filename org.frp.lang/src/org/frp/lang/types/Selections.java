package org.frp.lang.types;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Element;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FieldDefinition;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.RecordUpdate;
import org.frp.lang.parser.Syntax;

/**
 * Fields and elements bind tighter than a prefix operator, so {@code -p.x} is {@code -(p.x)}. The
 * parser cannot tell that from {@code -a.f}, which is {@code f(-a)}; so the tree has the operator
 * at the bottom of a chain of selections, and it is applied at the top.
 */
public final class Selections {
  private Selections() {}

  /** What a selection selects from. */
  public static Expression subject(Expression selection) {
    Expression subject = base(selection);
    while (subject instanceof Prefix prefix) {
      subject = prefix.getOperand();
    }
    return subject;
  }

  /** The operators to apply to the result of a selection, in order. */
  public static List<Prefix> prefixes(Expression selection) {
    if (base(selection) == null || base(selection.eContainer()) == selection) {
      return List.of();
    }
    Expression bottom = selection;
    while (base(bottom) != null) {
      bottom = base(bottom);
    }
    List<Prefix> prefixes = new ArrayList<>();
    for (; bottom instanceof Prefix prefix; bottom = prefix.getOperand()) {
      prefixes.add(0, prefix);
    }
    return prefixes;
  }

  /** Null for what is no selection. */
  private static Expression base(EObject selection) {
    if (selection instanceof Element element) {
      return element.getArray();
    }
    if (selection instanceof RecordUpdate update) {
      return update.getRecord();
    }
    return selection instanceof Call call && Syntax.target(call) instanceof FieldDefinition
        ? call.getReceiver()
        : null;
  }
}
