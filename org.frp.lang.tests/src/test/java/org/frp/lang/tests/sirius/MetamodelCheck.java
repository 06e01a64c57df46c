package org.frp.lang.tests.sirius;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Validates an {@code .odesign} against Sirius's metamodel, without Sirius. The arguments are the
 * file, and a folder with Sirius's {@code viewpoint.ecore}, {@code diagram.ecore} and {@code
 * Environment.odesign}.
 */
public final class MetamodelCheck {
  private MetamodelCheck() {}

  public static void main(String[] arguments) {
    Path design = Path.of(arguments[0]);
    ResourceSet resources = metamodel(Path.of(arguments[1]));
    resources
        .getPackageRegistry()
        .put(
            Session.NAMESPACE,
            load(resources, design.resolveSibling("statechart.ecore")).getContents().get(0));
    List<String> problems = problems(load(resources, design));
    problems.forEach(System.err::println);
    System.out.println(design + ": " + problems.size() + " problems against Sirius's metamodel");
    System.exit(problems.isEmpty() ? 0 : 1);
  }

  private static List<String> problems(Resource design) {
    List<String> problems = new ArrayList<>();
    EcoreUtil.resolveAll(design);
    EcoreUtil.UnresolvedProxyCrossReferencer.find(design)
        .keySet()
        .forEach(proxy -> problems.add("unresolved: " + EcoreUtil.getURI(proxy)));
    for (Diagnostic found :
        Diagnostician.INSTANCE.validate(design.getContents().get(0)).getChildren()) {
      problems.add(found.getMessage());
    }
    return problems;
  }

  private static ResourceSet metamodel(Path folder) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources
        .getPackageRegistry()
        .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
    Map<URI, URI> aliases = resources.getURIConverter().getURIMap();
    aliases.put(
        URI.createURI("environment:/viewpoint"), uri(folder.resolve("Environment.odesign")));
    aliases.put(
        uri(folder.resolve("../../org.eclipse.sirius.model/model/viewpoint.ecore")),
        uri(folder.resolve("viewpoint.ecore")));
    for (String name : List.of("viewpoint.ecore", "diagram.ecore")) {
      load(resources, folder.resolve(name))
          .getAllContents()
          .forEachRemaining(
              element -> {
                if (element instanceof EPackage part) {
                  resources.getPackageRegistry().put(part.getNsURI(), part);
                } else if (element instanceof EDataType type && !(type instanceof EEnum)) {
                  // Sirius's own classes are not there.
                  type.setInstanceClass(String.class);
                } else if (element instanceof EStructuralFeature feature && feature.isTransient()) {
                  // Nor is the code that computes these.
                  feature.setLowerBound(0);
                }
              });
    }
    EcoreUtil.resolveAll(resources);
    return resources;
  }

  private static Resource load(ResourceSet resources, Path file) {
    return resources.getResource(uri(file), true);
  }

  private static URI uri(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }
}
