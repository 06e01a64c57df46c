package org.frp.lang.parser;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/** The text is the only model: saving a resource writes the text that it was parsed from. */
public class VerbatimSerializer implements ISerializer {
  @Override
  public String serialize(EObject element) {
    return node(element).getText();
  }

  @Override
  public String serialize(EObject element, SaveOptions options) {
    return serialize(element);
  }

  @Override
  public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(element));
    writer.flush();
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
    return new ReplaceRegion(node(element).getTotalTextRegion(), serialize(element));
  }

  private static INode node(EObject element) {
    ICompositeNode node = NodeModelUtils.findActualNodeFor(element);
    if (node == null) {
      throw new IllegalArgumentException("this element was not parsed from any text");
    }
    return element.eContainer() == null ? node.getRootNode() : node;
  }
}
