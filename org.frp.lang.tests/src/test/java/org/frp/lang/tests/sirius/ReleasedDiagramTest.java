package org.frp.lang.tests.sirius;

import static org.frp.lang.tests.sirius.Session.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Sirius stored these diagrams over the first release. It drops what it cannot find again. */
class ReleasedDiagramTest {
  private static final Path FOLDER = Path.of("src/test/resources/released/sirius").toAbsolutePath();
  private static final Path DIAGRAMS = FOLDER.resolve("representations.aird");
  private static final String DESIGN = "description/statechart.odesign";

  @Test
  void eachReferenceFindsTheElementThatItShowed() throws Exception {
    Map<String, Session> sessions = new HashMap<>();
    for (String name : List.of("Watch.mfrp", "Chronograph.mfrp")) {
      sessions.put(name, new Session(FOLDER.resolve(name)));
    }
    NodeList references = select(DIAGRAMS, "//*[contains(@href, '.mfrp#')]");
    assertEquals(34, references.getLength());
    for (int i = 0; i < references.getLength(); i++) {
      Element reference = (Element) references.item(i);
      String[] target = reference.getAttribute("href").split("#");
      EObject found = sessions.get(target[0]).resource.getEObject(target[1]);
      assertNotNull(found, target[1]);
      assertEquals(reference.getAttribute("xmi:type"), "statechart:" + found.eClass().getName());
      assertEquals(target[1], found.eResource().getURIFragment(found));
      if (List.of("State", "Transition").contains(found.eClass().getName())) {
        assertEquals(
            ((Element) reference.getParentNode()).getAttribute("name"), get(found, "label"));
      }
    }
  }

  @Test
  void theViewpointStillHasAllThatTheyName() throws Exception {
    NodeList references = select(DIAGRAMS, "//@href[contains(., '" + DESIGN + "#')]");
    assertEquals(39, references.getLength());
    for (int i = 0; i < references.getLength(); i++) {
      Node reference = references.item(i);
      String path =
          reference.getNodeValue().replaceFirst(".*#/", "/*").replace("@", "").replace("[", "[@");
      assertEquals(1, select(Session.PLUGIN.resolve(DESIGN), path).getLength(), path);
    }
  }

  private static NodeList select(Path file, String path) throws Exception {
    return (NodeList)
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(path, new InputSource(file.toUri().toString()), XPathConstants.NODESET);
  }
}
