package org.frp.lang.sirius.workbench;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.frp.lang.sirius.ChartResource;

/** Has EMF, and so Sirius, load a program as a statechart. */
public final class ChartResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new ChartResource(uri, new WorkbenchUser());
  }
}
