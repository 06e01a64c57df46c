package org.frp.lang.ui.startup;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.diagram.DiagramMenus;
import org.frp.lang.ui.simulator.Breakpoints;
import org.frp.lang.ui.workspace.EncodingDescriber;
import org.osgi.framework.BundleContext;

/** Installs what listens for as long as the plug-in runs. */
public final class Activator extends FrpPlugin {
  private final IFileBufferListener savedEncodings = new EncodingDescriber.SaveListener();

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    DiagramMenus.contribute(Breakpoints::offerStop);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(savedEncodings);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(savedEncodings);
    super.stop(context);
  }
}
