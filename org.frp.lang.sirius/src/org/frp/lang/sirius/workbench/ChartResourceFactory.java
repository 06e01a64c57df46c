package org.frp.lang.sirius.workbench;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.frp.lang.sirius.ChartResource;

/** Has EMF, and so Sirius, load a program as a statechart. */
public final class ChartResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    WorkbenchUser user = new WorkbenchUser();
    ChartResource resource = new ChartResource(uri, user, new TextEditors());
    user.waitFor(resource);
    TextFollower.INSTANCE.watch(resource);
    return resource;
  }
}
