package org.frp.lang.generator;

/**
 * A file of a generated project.
 *
 * @param name relative to the output folder
 * @param ownedByUser a template that the user fills in: it is written once and then left alone
 */
public record GeneratedFile(String name, String text, boolean ownedByUser) {}
