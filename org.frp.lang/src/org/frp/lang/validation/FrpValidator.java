package org.frp.lang.validation;

/** Offers the language's rules to Xtext. */
public class FrpValidator extends AbstractFrpValidator {}
