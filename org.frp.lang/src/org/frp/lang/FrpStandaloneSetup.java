package org.frp.lang;

import com.google.inject.Injector;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Lets any EMF or Xtext tool load and validate {@code .mfrp} files. The compiler needs no set-up.
 */
public class FrpStandaloneSetup extends FrpStandaloneSetupGenerated {
  /** The language's one injector, made on first use. */
  public static Injector injector() {
    return Once.INJECTOR;
  }

  /** Leaves in place a resource factory that a plug-in declares, as the one for Sirius does. */
  @Override
  public void register(Injector injector) {
    Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
    Object declared = factories.get("mfrp");
    super.register(injector);
    if (declared instanceof Resource.Factory.Descriptor) {
      factories.put("mfrp", declared);
    }
  }

  private static final class Once {
    static final Injector INJECTOR = new FrpStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
