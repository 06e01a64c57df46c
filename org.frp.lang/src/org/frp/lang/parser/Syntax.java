package org.frp.lang.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.ClaimKind;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorPattern;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Infix;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.TaskNodeDefinition;

/**
 * Questions about a syntax tree that need no analysis. A broken file's tree has gaps; all are safe
 * on it.
 */
public final class Syntax {
  private Syntax() {}

  /** From the first to the last token of an element. */
  public static Span span(EObject element) {
    return span(NodeModelUtils.findActualNodeFor(element));
  }

  private static Span span(INode node) {
    if (node == null) {
      return new Span(0, 0);
    }
    INode first = visibleLeaf(node.getAsTreeIterable());
    if (first == null) {
      return new Span(node.getTotalOffset(), 0);
    }
    int end = visibleLeaf(node.getAsTreeIterable().reverse()).getTotalEndOffset();
    return new Span(first.getTotalOffset(), end - first.getTotalOffset());
  }

  private static INode visibleLeaf(Iterable<INode> nodes) {
    for (INode node : nodes) {
      if (node instanceof ILeafNode leaf && !leaf.isHidden() && leaf.getTotalLength() > 0) {
        return leaf;
      }
    }
    return null;
  }

  /** The name that an element defines or refers to, or else all of it. */
  public static Span nameSpan(EObject element) {
    INode node = nameNode(element);
    return node == null ? span(element) : span(node);
  }

  /** The name that an element defines or refers to as it is written, linked or not; else empty. */
  public static String spelling(EObject element) {
    INode node = nameNode(element);
    return node == null ? "" : NodeModelUtils.getTokenText(node).replace(" ", "");
  }

  private static INode nameNode(EObject element) {
    if (element instanceof Named) {
      return node(element, FrpPackage.Literals.NAMED__NAME);
    }
    List<EReference> links = links(element);
    return links.isEmpty() ? null : node(element, links.get(links.size() - 1));
  }

  /**
   * The element's cross-references. A task node has two, its instance and its task, and so has a
   * port.
   */
  public static List<EReference> links(EObject element) {
    List<EReference> references = element.eClass().getEAllReferences();
    return references.size() == element.eClass().getEAllContainments().size()
        ? List.of()
        : references.stream().filter(reference -> !reference.isContainment()).toList();
  }

  /** Where a feature's first value is written, or else the element's name. */
  public static Span span(EObject element, EStructuralFeature feature) {
    INode node = node(element, feature);
    return node == null ? nameSpan(element) : span(node);
  }

  private static INode node(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  /** The element's text on one line, without comments. */
  public static String text(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return node == null ? "" : NodeModelUtils.getTokenText(node).strip().replaceAll(" +", " ");
  }

  /** Whether a node definition has a {@code from[…]}, be it empty. */
  public static boolean listsSources(NodeDefinition node) {
    for (INode part : NodeModelUtils.findActualNodeFor(node).getAsTreeIterable()) {
      if (part.getGrammarElement() instanceof Keyword word && word.getValue().equals("from")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cross-reference was written and found its target. */
  public static boolean isLinked(EObject target) {
    return target != null && !target.eIsProxy();
  }

  /** The elements of a class in a tree, the root included, in source order. */
  public static <T> List<T> all(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    Deque<EObject> pending = new ArrayDeque<>();
    for (EObject element = root; element != null; element = pending.poll()) {
      if (type.isInstance(element)) {
        found.add(type.cast(element));
      }
      pushChildren(element, pending);
    }
    return found;
  }

  /** Does what {@code eContents} would, at a fraction of its cost. The first comes out on top. */
  private static void pushChildren(EObject parent, Deque<EObject> pending) {
    List<EReference> features = parent.eClass().getEAllContainments();
    for (int i = features.size() - 1; i >= 0; i--) {
      EReference feature = features.get(i);
      if (!parent.eIsSet(feature)) {
        continue;
      }
      Object value = parent.eGet(feature);
      if (feature.isMany()) {
        List<?> children = (List<?>) value;
        for (int j = children.size() - 1; j >= 0; j--) {
          pending.push((EObject) children.get(j));
        }
      } else {
        pending.push((EObject) value);
      }
    }
  }

  /** The nearest element of a class at or above an element, or null. */
  public static <T> T enclosing(EObject element, Class<T> type) {
    EObject found = element;
    while (found != null && !type.isInstance(found)) {
      found = found.eContainer();
    }
    return type.cast(found);
  }

  /** The names that a pattern binds. */
  public static List<NamePattern> names(Pattern pattern) {
    return pattern instanceof NamePattern name ? List.of(name) : all(pattern, NamePattern.class);
  }

  /** The names of the nodes that a definition defines. */
  public static List<? extends Named> nodeNames(Definition definition) {
    if (definition instanceof NodeDefinition node) {
      return names(node.getPattern());
    }
    if (definition instanceof InstanceDefinition instance) {
      return instance.getResults();
    }
    return definition instanceof TaskNodeDefinition task ? task.getResults() : List.of();
  }

  /** The receiver, if any, and then the arguments. */
  public static List<Expression> arguments(Call call) {
    if (call.getReceiver() == null) {
      return call.getArguments();
    }
    List<Expression> arguments = new ArrayList<>(call.getArguments());
    arguments.add(0, call.getReceiver());
    return arguments;
  }

  /**
   * What a reference, a call, an operator or a constant's pattern names; null if it is none of them
   * or is not linked.
   */
  public static Named target(EObject element) {
    Named target = null;
    if (element instanceof Reference reference) {
      target = reference.getTarget();
    } else if (element instanceof Call call) {
      target = call.getCallee();
    } else if (element instanceof Infix infix) {
      target = infix.getFunction();
    } else if (element instanceof Prefix prefix) {
      target = prefix.getFunction();
    } else if (element instanceof ConstructorPattern pattern
        && pattern.getConstructor() instanceof ConstantDefinition constant) {
      target = constant;
    }
    return isLinked(target) ? target : null;
  }

  /**
   * Whether an element is {@code always}, {@code assume} or {@code reachable} with its condition.
   */
  public static boolean isClaim(EObject element) {
    return element instanceof NodeDefinition node && node.getClaim() != ClaimKind.NONE;
  }

  /** Whether an element is a claim or a part of one. */
  public static boolean isInClaim(EObject element) {
    return isClaim(enclosing(element, NodeDefinition.class));
  }

  /** The expression without the parentheses around it. */
  public static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Parenthesized parenthesized
        && parenthesized.getElements().size() == 1) {
      inner = parenthesized.getElements().get(0);
    }
    return inner;
  }

  /** The text between the braces of the {@code c{ }} among some foreign bodies. */
  public static Optional<String> cBody(List<String> foreignBodies) {
    return foreignBodies.stream()
        .filter(body -> body.substring(0, body.indexOf('{')).strip().equals("c"))
        .findFirst()
        .map(body -> body.substring(body.indexOf('{') + 1, body.length() - 1).strip());
  }
}
