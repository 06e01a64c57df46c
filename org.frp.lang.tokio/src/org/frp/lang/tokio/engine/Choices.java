package org.frp.lang.tokio.engine;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.tokio.term.Trail;

/**
 * The alternatives that are left to try, and which of them stand for other runs of a module.
 *
 * @param <F> what the machine needs to go on from one
 */
final class Choices<F> {
  private final Trail trail;
  private final Exercise exercise;
  private final List<Choice<F>> stack = new ArrayList<>();

  /** Whether dropping a choice loses runs. */
  enum Kind {
    /** No: it is the machine's own business, or a length that nobody stated. */
    INCIDENTAL,
    /** If the way that was taken has set an input. */
    BRANCH,
    /** As a branch, and also if no goal has looked at the value that it picked. */
    PICK,
    /** Yes: it is there to try further values or instants. */
    OFFER
  }

  record Choice<F>(Kind kind, Action alternative, F frames, int mark, int settings, long goals) {}

  Choices(Trail trail, Exercise exercise) {
    this.exercise = exercise;
    this.trail = trail;
  }

  int size() {
    return stack.size();
  }

  void push(Kind kind, Action alternative, F frames) {
    stack.add(
        new Choice<>(kind, alternative, frames, trail.mark(), trail.settings(), exercise.goals()));
  }

  /** Takes the newest, and undoes all that has happened since. */
  Choice<F> pop() {
    Choice<F> choice = stack.get(size() - 1);
    trail.undoTo(choice.mark);
    cut(size() - 1);
    return choice;
  }

  /** What has been set so far does not make the newest a choice between runs. */
  void excuseNewest() {
    Choice<F> old = stack.remove(size() - 1);
    stack.add(
        new Choice<>(old.kind, old.alternative, old.frames, old.mark, trail.settings(), old.goals));
  }

  /** Whether one of those after the oldest stands for other runs. */
  boolean holdRuns(int kept) {
    return stack.subList(Math.min(kept, size()), size()).stream().anyMatch(this::holdsRuns);
  }

  boolean holdRunsBefore(int mark) {
    return stack.stream().anyMatch(choice -> choice.mark < mark && holdsRuns(choice));
  }

  boolean holdOffers(int kept) {
    return stack.stream()
        .skip(kept)
        .anyMatch(choice -> choice.kind == Kind.OFFER || isBlind(choice));
  }

  private boolean holdsRuns(Choice<F> choice) {
    boolean hasSet = choice.settings < trail.settings();
    return switch (choice.kind) {
      case INCIDENTAL -> false;
      case BRANCH -> hasSet;
      case PICK -> hasSet || isBlind(choice);
      case OFFER -> true;
    };
  }

  private boolean isBlind(Choice<F> choice) {
    return choice.kind == Kind.PICK && choice.goals == exercise.goals();
  }

  void cut(int kept) {
    for (int i = size() - 1; i >= kept; i--) {
      stack.remove(i);
    }
    if (stack.isEmpty()) {
      trail.release();
    }
  }
}
