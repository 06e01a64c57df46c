package org.frp.lang.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/**
 * How a diagram's file refers to the elements of a chart. Users store these, so a change needs a
 * new first segment.
 *
 * <pre>
 * /                                   the chart
 * v1/Idle,Sleep,Cool                  the state Idle, which stands between Sleep and Cool
 * v1/Idle,Sleep,Cool/row/0            its first row
 * v1/Idle,Sleep,Cool/to/Cool,Idle,/0  the first of its transitions to Cool
 * header, header/row/0                the header, and its first row
 * </pre>
 *
 * A state goes by its name, so others may come and go. Its neighbours find it again after it was
 * renamed in the text.
 */
final class Fragments {
  private static final String VERSION = "v1";
  private static final String HEADER = "header";
  private static final String CHART = "/";

  private Fragments() {}

  static String of(EObject element) {
    return switch (element.eClass().getName()) {
      case "State" -> VERSION + "/" + key(element);
      case "Header" -> HEADER;
      case "Row" -> of(element.eContainer()) + "/row/" + Elements.index(element);
      case "Transition" -> {
        String target = Elements.text(element, "target");
        yield of(element.eContainer())
            + "/to/"
            + Elements.state(element, target).map(Fragments::key).orElse(",,")
            + "/"
            + leading(element.eContainer(), target).indexOf(element);
      }
      default -> CHART;
    };
  }

  static Optional<EObject> resolve(EObject chart, String fragment) {
    if (fragment.equals(CHART)) {
      return Optional.of(chart);
    }
    String[] path = URI.decode(fragment).split("/");
    if (path.length > 0 && path[0].equals(HEADER)) {
      Optional<EObject> header = Optional.ofNullable((EObject) Elements.get(chart, HEADER));
      return path.length == 3 && path[1].equals("row")
          ? header.flatMap(found -> item(Elements.list(found, "rows"), path[2]))
          : header.filter(found -> path.length == 1);
    }
    if (path.length < 2 || !path[0].equals(VERSION)) {
      return Optional.empty();
    }
    Optional<EObject> state = state(chart, path[1]);
    if (path.length == 4 && path[2].equals("row")) {
      return state.flatMap(found -> item(Elements.list(found, "rows"), path[3]));
    }
    if (path.length == 5 && path[2].equals("to")) {
      return state.flatMap(
          source ->
              state(chart, path[3])
                  .flatMap(target -> item(leading(source, Elements.name(target)), path[4])));
    }
    return path.length == 2 ? state : Optional.empty();
  }

  private static String key(EObject state) {
    return Elements.name(state) + "," + neighbours(Elements.states(state), Elements.index(state));
  }

  private static String neighbours(List<EObject> states, int index) {
    return (index > 0 ? Elements.name(states.get(index - 1)) : "")
        + ","
        + (index + 1 < states.size() ? Elements.name(states.get(index + 1)) : "");
  }

  private static Optional<EObject> state(EObject chart, String key) {
    String[] parts = key.split(",", 2);
    List<EObject> states = Elements.states(chart);
    return Elements.state(chart, parts[0])
        .or(
            () ->
                IntStream.range(0, states.size())
                    .filter(i -> parts.length == 2 && neighbours(states, i).equals(parts[1]))
                    .mapToObj(states::get)
                    .findFirst());
  }

  private static List<EObject> leading(EObject source, String target) {
    return Elements.list(source, "transitions").stream()
        .filter(transition -> Elements.text(transition, "target").equals(target))
        .toList();
  }

  private static Optional<EObject> item(List<EObject> elements, String index) {
    return index.matches("[0-9]{1,9}")
        ? elements.stream().skip(Integer.parseInt(index)).findFirst()
        : Optional.empty();
  }
}
