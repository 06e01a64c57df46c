package org.frp.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.board.BoardProposals;
import org.frp.lang.frp.Named;
import org.frp.lang.scoping.Scopes;

/** Gathers the proposals that start with what has been typed of a word. */
final class Proposals {
  /** Where the word starts. */
  final int start;

  private final Document probe;
  private final String typed;
  private final List<Proposal> proposals = new ArrayList<>();

  Proposals(Document probe, int start, String typed) {
    this.probe = probe;
    this.start = start;
    this.typed = typed.toLowerCase(Locale.ROOT);
  }

  List<Proposal> all() {
    return proposals;
  }

  void add(Proposal proposal) {
    proposals.add(proposal);
  }

  void addScope(EObject place, EReference link, Predicate<Named> fits) {
    Scopes.of(place, link).all().values().stream()
        .filter(fits)
        .forEach(named -> add(named, named.getName()));
  }

  void add(Named named, String label) {
    if (isTyped(label)) {
      Analysis analysis = probe.analysis();
      proposals.add(
          new Proposal(
              label,
              Kind.of(named),
              Description.typeOf(named, analysis),
              Description.of(named, analysis).documentation(),
              start,
              label));
    }
  }

  void add(Templates.Template template) {
    add(template.label(), template.kind(), template.detail(), template.snippet());
  }

  void add(BoardProposals.Proposal proposal) {
    add(proposal.text(), Kind.DEVICE, proposal.description(), proposal.text());
  }

  void add(String label, Kind kind, String detail, String snippet) {
    if (isTyped(label)) {
      proposals.add(new Proposal(label, kind, detail, "", start, snippet));
    }
  }

  boolean isTyped(String label) {
    return label.toLowerCase(Locale.ROOT).startsWith(typed)
        && !label.startsWith(Completion.PLACEHOLDER);
  }
}
