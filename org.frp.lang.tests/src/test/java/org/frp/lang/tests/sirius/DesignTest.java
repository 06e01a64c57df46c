package org.frp.lang.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.draw.Ink;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** What the viewpoint names must exist. Sirius would only log that it does not, or say nothing. */
class DesignTest {
  private static final String DESIGN = "description/statechart.odesign";
  private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\((\\)?)");
  private static final Pattern PATH = Pattern.compile("\\bself((?:\\.\\w+\\b(?!\\())+)");

  @Test
  void theServicesCalledAreTheServicesOffered() throws Exception {
    Set<String> offered = new TreeSet<>();
    for (Element extension : elements(DESIGN, "ownedJavaExtensions")) {
      Class<?> services = Class.forName(extension.getAttribute("qualifiedClassName"));
      assertNotNull(services.getConstructor().newInstance());
      for (Method method : services.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          assertEquals(EObject.class, method.getParameterTypes()[0], method.getName());
          offered.add(method.getName() + "/" + method.getParameterCount());
        }
      }
    }
    Set<String> called = new TreeSet<>();
    for (Element element : elements(DESIGN, "*")) {
      for (String query : queries(element)) {
        CALL.matcher(query)
            .results()
            .forEach(call -> called.add(call.group(1) + (call.group(2).isEmpty() ? "/2" : "/1")));
      }
    }
    called.removeAll(Set.of("eContainer/1", "oclIsKindOf/2"));
    assertEquals(offered, called);
  }

  @Test
  void theClassesNamedAreThoseOfTheMetamodel() throws Exception {
    Set<String> named = new TreeSet<>();
    Pattern.compile("\\w+::\\w+")
        .matcher(Files.readString(Session.PLUGIN.resolve(DESIGN)))
        .results()
        .map(MatchResult::group)
        .forEach(named::add);
    Set<String> known = new TreeSet<>();
    Session.metamodel().getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .forEach(type -> known.add(type.getEPackage().getName() + "::" + type.getName()));
    assertEquals(known, named);
    assertEquals(Session.NAMESPACE, Session.metamodel().getNsURI());
    assertEquals(
        Session.NAMESPACE + "#/", elements(DESIGN, "metamodel").get(0).getAttribute("href"));
  }

  @Test
  void eachFeatureReadIsOneOfItsDomainClass() throws Exception {
    int checked = 0;
    for (Element element : elements(DESIGN, "*")) {
      for (String query : queries(element)) {
        for (MatchResult path : PATH.matcher(query).results().toList()) {
          boolean candidates = query.equals(element.getAttribute("semanticCandidatesExpression"));
          EClass type = contextOf(candidates ? (Element) element.getParentNode() : element);
          for (String name : path.group(1).substring(1).split("\\.")) {
            var feature = type.getEStructuralFeature(name);
            assertNotNull(feature, type.getName() + " in " + query);
            type = feature.getEType() instanceof EClass next ? next : null;
            checked++;
          }
        }
      }
    }
    assertTrue(checked > 20, "only " + checked);
  }

  @Test
  void nothingIsLeftToSiriusToDelete() throws Exception {
    for (Element element : elements(DESIGN, "*")) {
      if (element.getTagName().endsWith("Mappings")) {
        assertTrue(element.hasAttribute("deletionDescription"), element.getAttribute("name"));
      }
    }
  }

  @Test
  void theColoursAreThoseOfTheOtherPictures() throws Exception {
    Map<String, Ink> inks =
        Map.of(
            "ink", Ink.LINE,
            "paper", Ink.BOX,
            "header", Ink.PAPER,
            "dimmed", Ink.DIMMED,
            "error", Ink.ERROR,
            "warning", Ink.WARNING);
    for (Element colour : elements(DESIGN, "entries")) {
      int rgb = 0;
      for (String part : List.of("red", "green", "blue")) {
        rgb = rgb << 8 | Integer.parseInt(colour.getAttribute(part));
      }
      assertEquals(inks.get(colour.getAttribute("name")).rgb(false), rgb);
    }
  }

  @Test
  void theFilesAndClassesNamedAreThere() throws Exception {
    List<String> files = new ArrayList<>();
    for (Element tool : elements(DESIGN, "ownedTools")) {
      files.add(tool.getAttribute("iconPath").replace("/org.frp.lang.sirius/", ""));
    }
    for (Element entry : elements("plugin.xml", "*")) {
      files.add(entry.getAttribute("location"));
      if (entry.hasAttribute("class")) {
        files.add("src/" + entry.getAttribute("class").replace('.', '/') + ".java");
      }
    }
    files.removeIf(String::isEmpty);
    assertFalse(files.isEmpty());
    files.forEach(file -> assertTrue(Files.exists(Session.PLUGIN.resolve(file)), file));
  }

  /** The class of {@code self}: that of the nearest mapping, or of the one that uses a tool. */
  private static EClass contextOf(Element element) throws Exception {
    if (element.hasAttribute("domainClass")) {
      return (EClass)
          Session.metamodel().getEClassifier(element.getAttribute("domainClass").split("::")[1]);
    }
    String tool = "[name='" + element.getAttribute("name") + "']";
    for (Element mapping : elements(DESIGN, "*")) {
      if (mapping.getAttribute("labelDirectEdit").endsWith(tool)) {
        return contextOf(mapping);
      }
    }
    return contextOf((Element) element.getParentNode());
  }

  private static List<String> queries(Element element) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(element.getAttributes()::item)
        .map(Node::getNodeValue)
        .filter(value -> value.startsWith("aql:"))
        .toList();
  }

  private static List<Element> elements(String file, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Session.PLUGIN.resolve(file).toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
