package org.frp.lang.ui;

import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** The plug-in's preferences and icons. */
public abstract class FrpPlugin extends AbstractUIPlugin {
  public static final String ID = "org.frp.lang.ui";

  private static FrpPlugin instance;

  public static FrpPlugin get() {
    return instance;
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    instance = this;
    // Where nothing sets log4j up, Xtext's debugging notes would make it complain.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getLogger("org.eclipse.xtext").setLevel(Level.INFO);
    }
  }

  /** The picture {@code icons/NAME.svg}. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(instance.getBundle().getEntry("icons/" + name + ".svg"));
  }

  /** As {@link #icon}, shared and never to be disposed. Call it on the UI thread. */
  public static Image image(String name) {
    ImageRegistry images = instance.getImageRegistry();
    if (images.getDescriptor(name) == null) {
      images.put(name, icon(name));
    }
    return images.get(name);
  }
}
