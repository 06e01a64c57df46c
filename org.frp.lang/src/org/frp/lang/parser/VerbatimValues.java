package org.frp.lang.parser;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Literals stay text, so that a rule can say what is wrong with one. */
public class VerbatimValues implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    return text;
  }

  @Override
  public String toString(Object value, String rule) {
    return value.toString();
  }
}
