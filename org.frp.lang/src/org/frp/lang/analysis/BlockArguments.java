package org.frp.lang.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Source;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;

/**
 * The locals that the arguments of a file's blocks read. A block runs in every iteration, whichever
 * branch it stands in, and so must they.
 */
public final class BlockArguments {
  private final Set<LocalBinding> lifted = new HashSet<>();
  private final List<Reference> unavailable = new ArrayList<>();

  BlockArguments(LoadedFile file) {
    Deque<EObject> pending = new ArrayDeque<>();
    Uses.blocks(file).stream().filter(Scopes::seesNodes).forEach(pending::add);
    while (!pending.isEmpty()) {
      EObject reader = pending.poll();
      List<EObject> inside = Syntax.all(reader, EObject.class);
      Set<EObject> own = new HashSet<>(inside);
      for (EObject element : inside) {
        if (element instanceof Reference reference
            && isLocal(Syntax.target(reference))
            && !own.contains(reference.getTarget())) {
          follow(reference, pending);
        }
      }
    }
  }

  private void follow(Reference reference, Deque<EObject> pending) {
    EObject holder = reference.getTarget().eContainer();
    while (holder instanceof Pattern) {
      holder = holder.eContainer();
    }
    if (holder instanceof LocalBinding binding) {
      if (lifted.add(binding)) {
        pending.add(binding.getValue());
      }
    } else if (!(holder instanceof Source)) {
      unavailable.add(reference);
    }
  }

  private static boolean isLocal(Named name) {
    return name instanceof NamePattern && !Body.isNode(name)
        || name instanceof Parameter && !(name.eContainer() instanceof StateDefinition);
  }

  /** Whether a binding is computed in every iteration, as a node is, because a block reads it. */
  public boolean isLifted(LocalBinding binding) {
    return lifted.contains(binding);
  }

  /** The names that blocks need and that have a value only at times, as an arm's have. */
  public List<Reference> unavailable() {
    return unavailable;
  }
}
