package org.frp.lang.sirius.workbench;

import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint if Sirius is installed, and does nothing otherwise. */
public final class Activator implements BundleActivator {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";
  private static final String VIEWPOINT = "org.eclipse.sirius.viewpoint.description.Viewpoint";
  private static final String DESIGN = "org.frp.lang.sirius/description/statechart.odesign";

  private Object registry;
  private Set<?> viewpoints = Set.of();

  @Override
  public void start(BundleContext context) throws ReflectiveOperationException {
    Class<?> type;
    try {
      type = Class.forName(REGISTRY);
    } catch (ClassNotFoundException withoutSirius) {
      return;
    }
    registry = type.getMethod("getInstance").invoke(null);
    viewpoints =
        (Set<?>) type.getMethod("registerFromPlugin", String.class).invoke(registry, DESIGN);
  }

  @Override
  public void stop(BundleContext context) throws ReflectiveOperationException {
    for (Object viewpoint : viewpoints) {
      Class.forName(REGISTRY)
          .getMethod("disposeFromPlugin", Class.forName(VIEWPOINT))
          .invoke(registry, viewpoint);
    }
  }
}
