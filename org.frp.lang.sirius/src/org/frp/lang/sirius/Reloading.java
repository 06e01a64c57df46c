package org.frp.lang.sirius;

import static org.frp.lang.sirius.Reflection.call;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * Keeps Sirius from reloading a program that has changed. It would do so on whichever thread
 * noticed the change, in the middle of a tool. {@link ChartResource#follow} does the work instead.
 */
public final class Reloading implements InvocationHandler {
  public static final String SESSIONS = "org.eclipse.sirius.business.api.session.SessionManager";

  private static final String POLICY = "org.eclipse.sirius.business.api.session.ReloadingPolicy";
  private static final Set<String> CHANGED = Set.of("EXTERNAL_CHANGED", "CONFLICTING_CHANGED");

  private final Object usual;

  private Reloading(Object usual) {
    this.usual = usual;
  }

  /** In the session that holds an element, if any does. Sirius's first editor undoes this. */
  static void takeOver(EObject element) {
    Class<?> policy = Reflection.type(POLICY).orElse(null);
    Object session =
        policy == null ? null : call(Reflection.instance(SESSIONS), "getSession", element);
    if (session == null) {
      return;
    }
    Object present = call(session, "getReloadingPolicy");
    if (!Proxy.isProxyClass(present.getClass())) {
      call(
          session,
          "setReloadingPolicy",
          Proxy.newProxyInstance(
              policy.getClassLoader(), new Class<?>[] {policy}, new Reloading(present)));
    }
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (method.getName().equals("getActions")
        && arguments[1] instanceof ChartResource resource
        && CHANGED.contains(arguments[2].toString())) {
      resource.followSavedText();
      return List.of();
    }
    return method.invoke(usual, arguments);
  }
}
