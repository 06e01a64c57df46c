package org.frp.lang.ui.proof;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.frp.lang.prove.child.ChildProver;
import org.frp.lang.util.Graphs;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The files of the prover's plug-in and of all that it needs, for a JVM without OSGi. */
public final class ProverClassPath {
  private ProverClassPath() {}

  public static List<Path> find() {
    List<Bundle> bundles =
        Graphs.<Bundle>sorted(
            List.of(FrameworkUtil.getBundle(ChildProver.class)), ProverClassPath::needs);
    return bundles.stream()
        .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
        .map(File::toPath)
        .flatMap(ProverClassPath::withClasses)
        .toList();
  }

  private static List<Bundle> needs(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    return Stream.of(BundleNamespace.BUNDLE_NAMESPACE, PackageNamespace.PACKAGE_NAMESPACE)
        .flatMap(namespace -> wiring.getRequiredWires(namespace).stream())
        .map(BundleWire::getProviderWiring)
        .map(BundleWiring::getBundle)
        .distinct()
        .toList();
  }

  /** A plug-in that runs from its project has its classes in a folder of their own. */
  private static Stream<Path> withClasses(Path bundle) {
    return Stream.of(bundle, bundle.resolve("target").resolve("classes")).filter(Files::exists);
  }
}
