package org.frp.lang;

/** Sets the language up without the Equinox extension registry. */
public class FrpStandaloneSetup extends FrpStandaloneSetupGenerated {}
