package org.frp.lang.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.FrpPackage.Literals;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TaskNodeDefinition;

/**
 * What surrounds an element. It follows from its container's place, which the file remembers, so a
 * name costs no more for standing deep in an expression.
 *
 * @param choosesState the element's value is that of the {@code switch:} around it
 */
record UseSite(
    LoadedFile file,
    Body body,
    Locals locals,
    boolean seesNodes,
    boolean inSwitch,
    boolean choosesState) {
  static UseSite of(EObject element) {
    return of(element, LoadedFile.of(element));
  }

  private static UseSite of(EObject element, LoadedFile file) {
    EObject container = element.eContainer();
    if (container == null) {
      return new UseSite(file, file.symbols().body(element), Locals.NONE, false, false, false);
    }
    UseSite outer = file.places.get(container);
    if (outer == null) {
      outer = of(container, file);
      file.places.put(container, outer);
    }
    return outer.enter(element);
  }

  private UseSite enter(EObject element) {
    EReference role = element.eContainmentFeature();
    return new UseSite(
        file,
        element instanceof StateDefinition ? file.symbols().body(element) : body,
        locals.enter(element),
        role != Literals.NODE_DEFINITION__INITIAL && (seesNodes || readsNodes(element)),
        inSwitch || element instanceof SwitchClause,
        isResult(element, role) ? choosesState : element.eContainer() instanceof SwitchClause);
  }

  private static boolean readsNodes(EObject element) {
    return element instanceof NodeDefinition
        || element instanceof InstanceDefinition
        || element instanceof TaskNodeDefinition
        || element instanceof SwitchClause
        || element.eContainmentFeature() == Literals.VIRTUAL_DEVICE__VALUE;
  }

  private static boolean isResult(EObject element, EReference role) {
    return role == Literals.CONDITIONAL__WHEN_TRUE
        || role == Literals.CONDITIONAL__WHEN_FALSE
        || role == Literals.ARM__VALUE
        || role == Literals.MATCH__ARMS
        || role == Literals.LOCAL_BLOCK__RESULT
        || element.eContainer() instanceof Parenthesized parenthesized
            && parenthesized.getElements().size() == 1;
  }
}
