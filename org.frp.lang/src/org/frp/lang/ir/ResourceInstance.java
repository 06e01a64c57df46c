package org.frp.lang.ir;

/** A resource input of the top module. */
public record ResourceInstance(String name, ResourceType type) {}
