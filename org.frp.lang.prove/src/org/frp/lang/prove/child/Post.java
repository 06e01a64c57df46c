package org.frp.lang.prove.child;

import com.google.gson.Gson;

/** One line of JSON from the child. Exactly one part is not null. */
record Post(Step step, ChildProver.Answer answer, String error) {
  static final Gson JSON = new Gson();

  /** Tells a post from what the JVM or the solver may print. */
  static final String MARK = "frp-post ";

  /** The child is starting on a subject. */
  record Step(String title, int decided, int total) {}
}
