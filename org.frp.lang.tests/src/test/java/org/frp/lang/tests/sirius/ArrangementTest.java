package org.frp.lang.tests.sirius;

import static org.frp.lang.tests.sirius.Session.get;
import static org.frp.lang.tests.sirius.Session.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.sirius.ChartTools;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layout services, on objects that have the features of Sirius's and GMF's that they use. */
class ArrangementTest {
  private final ChartTools tools = new ChartTools();
  private final EPackage standIns = EcoreFactory.eINSTANCE.createEPackage();
  private final Map<String, EObject> nodes = new HashMap<>();
  private Session fan;
  private EObject diagram;
  private EObject edge;

  @BeforeEach
  void draw(@TempDir Path folder) throws IOException {
    fan = Session.fan(folder);
    standIn("IdentityAnchor", Map.of("id", ""));
    nodes.put("start", node("Start", fan.chart()));
    nodes.put("notice", node("Notice", fan.chart()));
    nodes.put("header", node("Header", (EObject) get(fan.chart(), "header")));
    list(fan.chart(), "states")
        .forEach(state -> nodes.put((String) get(state, "name"), node("State", state)));
    edge =
        standIn(
            "Edge",
            Map.of(
                "element", view("Transition", fan.transition("Cool", 0)),
                "source", nodes.get("Cool"),
                "target", nodes.get("Sleep"),
                "sourceAnchor", "",
                "targetAnchor", "",
                "bendpoints", standIn("Bendpoints", Map.of("points", "")),
                "children", List.of()));
    EObject figures =
        standIn(
            "Diagram", Map.of("children", new ArrayList<>(nodes.values()), "edges", List.of(edge)));
    EObject entry = standIn("Entry", Map.of("source", "GMF_DIAGRAMS", "data", figures));
    diagram =
        standIn(
            "DSemanticDiagram",
            Map.of("target", fan.chart(), "ownedAnnotationEntries", List.of(entry)));
  }

  @Test
  void arrangesAsTheWorkbenchDoes() {
    tools.arrange(fan.chart(), diagram);
    ChartLayout layout = ChartLayout.of(Chart.of(Programs.compile(fan.file)));
    Point shift =
        corner("Sleep").plus(-layout.boxes().get("Sleep").x(), -layout.boxes().get("Sleep").y());
    layout
        .corners()
        .forEach(
            (name, place) ->
                assertEquals(0, place.plus(shift.x(), shift.y()).distance(corner(name)), 1.5));
    assertTrue(corner("start").y() < corner("Sleep").y());
    Route route = layout.route(layout.chart().leaving("Cool").get(0));
    assertEquals(route.points().size(), bends().length);
    assertTrue(bends()[0].startsWith("[0, 0, "), bends()[0]);
    assertTrue(bends()[bends().length - 1].endsWith(", 0, 0]"));
  }

  @Test
  void theHeaderStandsAtTheLeftAndTheNoticeInSight() {
    tools.arrange(fan.chart(), diagram);
    assertTrue(0 < corner("header").x() && corner("header").x() < corner("Sleep").x());
    assertEquals(Session.SCROLLED_TO.plus(20, 20), corner("notice"));
  }

  @Test
  void reroutingLeavesTheStatesWhereTheyAre() {
    tools.arrange(fan.chart(), diagram);
    EObject bounds = (EObject) get(nodes.get("Cool"), "layoutConstraint");
    bounds.eSet(bounds.eClass().getEStructuralFeature("x"), 1200);
    List<Point> before = List.of(corner("Sleep"), corner("Idle"), corner("Cool"));
    tools.reroute(fan.chart(), diagram);
    assertEquals(before, List.of(corner("Sleep"), corner("Idle"), corner("Cool")));
    int across = Integer.parseInt(bends()[0].split(", ")[2]);
    assertTrue(across > 400, bends()[0]);
  }

  @Test
  void theMarkerFollowsTheInitialStateAlone() {
    tools.arrange(fan.chart(), diagram);
    Point before = corner("start");
    tools.placeMarker(fan.state("Cool"), diagram);
    assertEquals(before, corner("start"));
    tools.placeMarker(tools.setInitial(fan.state("Cool")), diagram);
    assertTrue(corner("start").distance(corner("Cool")) < 100);
  }

  private String[] bends() {
    return ((String) get((EObject) get(edge, "bendpoints"), "points")).split("\\$");
  }

  private Point corner(String node) {
    EObject bounds = (EObject) get(nodes.get(node), "layoutConstraint");
    return new Point((Integer) get(bounds, "x"), (Integer) get(bounds, "y"));
  }

  private EObject node(String mapping, EObject element) {
    EObject bounds = standIn("Bounds", Map.of("x", 0, "y", 0, "width", 0, "height", 0));
    return standIn("Node", Map.of("element", view(mapping, element), "layoutConstraint", bounds));
  }

  private EObject view(String mapping, EObject element) {
    return standIn(
        "View",
        Map.of("target", element, "actualMapping", standIn("Mapping", Map.of("name", mapping))));
  }

  private EObject standIn(String name, Map<String, Object> values) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    standIns.getEClassifiers().add(type);
    values.forEach(
        (feature, value) -> {
          EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
          attribute.setName(feature);
          attribute.setEType(
              feature.equals("points")
                  ? EcorePackage.Literals.ESTRING
                  : EcorePackage.Literals.EJAVA_OBJECT);
          attribute.setUpperBound(value instanceof List ? -1 : 1);
          type.getEStructuralFeatures().add(attribute);
        });
    EObject object = EcoreUtil.create(type);
    values.forEach((feature, value) -> object.eSet(type.getEStructuralFeature(feature), value));
    return object;
  }
}
