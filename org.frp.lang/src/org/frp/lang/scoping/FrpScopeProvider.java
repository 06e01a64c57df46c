package org.frp.lang.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.frp.lang.frp.Named;

/**
 * Offers {@link Scopes} to Xtext's linker. There is no global index: a program sees only what it
 * reaches.
 */
public class FrpScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    Scope scope = Scopes.of(context, reference);
    return new AbstractScope(IScope.NULLSCOPE, false) {
      @Override
      protected Iterable<IEObjectDescription> getAllLocalElements() {
        return scope.all().entrySet().stream()
            .map(entry -> EObjectDescription.create(entry.getKey(), entry.getValue()))
            .toList();
      }

      @Override
      protected IEObjectDescription getSingleLocalElementByName(QualifiedName name) {
        Named found = scope.find(name.toString());
        return found == null ? null : EObjectDescription.create(name, found);
      }
    };
  }
}
