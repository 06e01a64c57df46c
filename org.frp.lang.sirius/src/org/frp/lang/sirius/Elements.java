package org.frp.lang.sirius;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes EMF objects that have no generated classes, above all those of a chart. */
final class Elements {
  private static final String NAMESPACE = "http://www.frp.org/lang/statechart/1";

  private Elements() {}

  static EObject create(String type) {
    return create(EPackage.Registry.INSTANCE.getEPackage(NAMESPACE), type);
  }

  static EObject create(EPackage metamodel, String type) {
    return EcoreUtil.create((EClass) metamodel.getEClassifier(type));
  }

  static boolean is(EObject element, String type) {
    return element.eClass().getName().equals(type);
  }

  static Object get(EObject element, String feature) {
    return element.eGet(element.eClass().getEStructuralFeature(feature));
  }

  static String text(EObject element, String feature) {
    return Objects.toString(get(element, feature), "");
  }

  /** Setting the value that is there already would count as a change. */
  static void set(EObject element, String feature, Object value) {
    EStructuralFeature known = element.eClass().getEStructuralFeature(feature);
    if (!Objects.equals(element.eGet(known), value)) {
      element.eSet(known, value);
    }
  }

  @SuppressWarnings("unchecked")
  static EList<EObject> list(EObject element, String feature) {
    return (EList<EObject>) get(element, feature);
  }

  static String name(EObject element) {
    return text(element, "name");
  }

  static List<EObject> states(EObject element) {
    return list(EcoreUtil.getRootContainer(element), "states");
  }

  /** The state of a name, in the chart that holds an element. */
  static Optional<EObject> state(EObject element, String name) {
    return states(element).stream().filter(state -> name(state).equals(name)).findFirst();
  }

  /** The list that holds a state, a row or a transition. */
  static List<EObject> siblings(EObject element) {
    return list(element.eContainer(), element.eContainingFeature().getName());
  }

  static int index(EObject element) {
    return siblings(element).indexOf(element);
  }
}
