package org.frp.lang.scoping;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.IDiagnosticProducer;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.impl.ListBasedDiagnosticConsumer;
import org.frp.lang.frp.Named;
import org.frp.lang.parser.Syntax;

/**
 * The references of one file. Xtext's linker puts a numbered proxy in each; EMF asks the resource
 * set for it on first use, and {@link Scopes} answers.
 */
final class LazyLinks extends ResourceSetImpl {
  private record Link(EObject source, EReference reference, INode name) {}

  private final List<Link> links = new ArrayList<>();

  /** A name that is asked for again has no target, or its lookup runs in a ring. */
  private final BitSet asked = new BitSet();

  private LazyLinks() {}

  static void install(EObject root, URI file) {
    LazyLinks home = new LazyLinks();
    Resource resource = new ResourceImpl(file);
    home.getResources().add(resource);
    resource.getContents().add(root);
    home.new ProxyMaker(file).installAll(root);
  }

  @Override
  public synchronized EObject getEObject(URI proxy, boolean loadOnDemand) {
    int number = Integer.parseInt(proxy.fragment());
    if (asked.get(number)) {
      return null;
    }
    asked.set(number);
    Link link = links.get(number);
    String name = NodeModelUtils.getTokenText(link.name());
    Named found = name.isEmpty() ? null : Scopes.of(link.source(), link.reference()).find(name);
    if (!link.reference().getEReferenceType().isInstance(found)) {
      return null;
    }
    asked.clear(number);
    return found;
  }

  private final class ProxyMaker extends LazyLinker {
    private final URI file;

    ProxyMaker(URI file) {
      this.file = file;
    }

    void installAll(EObject root) {
      IDiagnosticProducer unheard =
          new LinkingDiagnosticProducer(new ListBasedDiagnosticConsumer());
      Multimap<EStructuralFeature.Setting, INode> eager = ArrayListMultimap.create();
      Syntax.all(root, EObject.class).forEach(element -> installProxies(element, unheard, eager));
    }

    @Override
    protected EObject createProxy(EObject source, INode name, EReference reference) {
      EClass type = findInstantiableCompatible(reference.getEReferenceType());
      InternalEObject proxy = (InternalEObject) EcoreUtil.create(type);
      proxy.eSetProxyURI(file.appendFragment(Integer.toString(links.size())));
      links.add(new Link(source, reference, name));
      return proxy;
    }
  }
}
