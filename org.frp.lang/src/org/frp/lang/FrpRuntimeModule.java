package org.frp.lang;

/** Binds the language's own services in place of Xtext's defaults. */
public class FrpRuntimeModule extends AbstractFrpRuntimeModule {}
