package org.frp.lang;

import com.google.inject.Injector;

/** Sets the language up. It needs no extension registry, so the workbench uses it too. */
public class FrpStandaloneSetup extends FrpStandaloneSetupGenerated {
  /** The language's one injector, made on first use. */
  public static Injector injector() {
    return Once.INJECTOR;
  }

  private static final class Once {
    static final Injector INJECTOR = new FrpStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
