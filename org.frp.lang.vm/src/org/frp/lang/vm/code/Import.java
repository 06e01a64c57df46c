package org.frp.lang.vm.code;

/** A function that an image needs. The host must have one with this name and this signature. */
public record Import(String name, String signature) {}
