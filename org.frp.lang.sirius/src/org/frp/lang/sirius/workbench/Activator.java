package org.frp.lang.sirius.workbench;

import static org.frp.lang.sirius.Reflection.call;

import java.util.Optional;
import java.util.Set;
import org.frp.lang.sirius.Reflection;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint if Sirius is installed, and does nothing otherwise. */
public final class Activator implements BundleActivator {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";
  private static final String DESIGN = "org.frp.lang.sirius/description/statechart.odesign";

  private static Set<?> viewpoints = Set.of();

  static Object viewpoint() {
    return viewpoints.iterator().next();
  }

  @Override
  public void start(BundleContext context) {
    registry()
        .ifPresent(registry -> viewpoints = (Set<?>) call(registry, "registerFromPlugin", DESIGN));
  }

  @Override
  public void stop(BundleContext context) {
    viewpoints.forEach(viewpoint -> call(registry().orElseThrow(), "disposeFromPlugin", viewpoint));
  }

  private static Optional<Object> registry() {
    return Reflection.type(REGISTRY).map(type -> call(type, "getInstance"));
  }
}
