package org.frp.lang.util;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Walks of directed graphs. None recurses, so a graph may be of any size. */
public final class Graphs {
  private Graphs() {}

  /**
   * The strongly connected components that the roots reach, by Tarjan's algorithm. A component
   * comes after those that it points to, and otherwise in the order of the roots.
   */
  public static <T> List<List<T>> components(
      Collection<? extends T> roots, Function<T, Collection<? extends T>> successors) {
    Map<T, Visit<T>> visits = new HashMap<>();
    Deque<Visit<T>> path = new ArrayDeque<>();
    Deque<Visit<T>> unplaced = new ArrayDeque<>();
    List<List<T>> components = new ArrayList<>();
    Iterator<? extends T> remainingRoots = roots.iterator();
    while (remainingRoots.hasNext() || !path.isEmpty()) {
      Visit<T> current = path.peek();
      Iterator<? extends T> remaining = current == null ? remainingRoots : current.remaining;
      if (remaining.hasNext()) {
        T next = remaining.next();
        Visit<T> known = visits.get(next);
        if (known == null) {
          Visit<T> visit = new Visit<>(next, visits.size(), successors.apply(next).iterator());
          visits.put(next, visit);
          path.push(visit);
          unplaced.push(visit);
        } else if (current != null && !known.placed) {
          current.lowest = Math.min(current.lowest, known.number);
        }
        continue;
      }
      path.pop();
      if (current.lowest == current.number) {
        components.add(place(unplaced, current));
      } else {
        path.peek().lowest = Math.min(path.peek().lowest, current.lowest);
      }
    }
    return components;
  }

  private static <T> List<T> place(Deque<Visit<T>> unplaced, Visit<T> first) {
    List<T> component = new ArrayList<>();
    while (!first.placed) {
      Visit<T> member = unplaced.pop();
      member.placed = true;
      component.add(member.vertex);
    }
    Collections.reverse(component);
    return component;
  }

  /** What the roots reach, each after what it points to unless they lie on a cycle. */
  public static <T> List<T> sorted(
      Collection<? extends T> roots, Function<T, Collection<? extends T>> successors) {
    return Graphs.<T>components(roots, successors).stream().flatMap(List::stream).toList();
  }

  /** The components that hold a cycle. */
  public static <T> List<List<T>> cyclic(
      Collection<? extends T> roots, Function<T, Collection<? extends T>> successors) {
    return Graphs.<T>components(roots, successors).stream()
        .filter(
            component ->
                component.size() > 1
                    || successors.apply(component.get(0)).contains(component.get(0)))
        .toList();
  }

  /** A shortest path of at least one edge, with both its ends; empty if there is none. */
  public static <T> List<T> path(T from, T to, Function<T, Collection<? extends T>> successors) {
    Map<T, T> reachedFrom = new HashMap<>();
    Deque<T> frontier = new ArrayDeque<>(List.of(from));
    while (!frontier.isEmpty() && !reachedFrom.containsKey(to)) {
      T vertex = frontier.poll();
      for (T next : successors.apply(vertex)) {
        if (reachedFrom.putIfAbsent(next, vertex) == null) {
          frontier.add(next);
        }
      }
    }
    if (!reachedFrom.containsKey(to)) {
      return List.of();
    }
    List<T> path = new ArrayList<>(List.of(to));
    do {
      path.add(reachedFrom.get(path.get(path.size() - 1)));
    } while (!path.get(path.size() - 1).equals(from));
    Collections.reverse(path);
    return path;
  }

  private static final class Visit<T> {
    final T vertex;
    final int number;
    final Iterator<? extends T> remaining;
    int lowest;
    boolean placed;

    Visit(T vertex, int number, Iterator<? extends T> remaining) {
      this.vertex = vertex;
      this.number = number;
      this.remaining = remaining;
      lowest = number;
    }
  }
}
