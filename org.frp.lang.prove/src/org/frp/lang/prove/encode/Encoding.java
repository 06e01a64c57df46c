package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;
import org.frp.lang.sim.trace.InputColumn;

/** One iteration of a program, as terms over its inputs and its memory. */
public final class Encoding {
  /** A node, which has its value only while it is {@code active}. */
  public record Node(Term active, List<Term> value) {}

  /** A call of C. Its result is an input, since it may be anything. */
  public record Call(ForeignFunction function, Term made, List<Term> result) {}

  /** A state of one instance. With a {@code jump}, that it is left that way; else that it runs. */
  public record Event(Step.Machine machine, State state, Expr.Goto jump, Term happens) {}

  private final Terms terms = new Terms();
  private final Scalars scalars = new Scalars(terms);
  private final Program program;
  private final Term first = terms.variable("first", Term.BOOL);
  final List<Latch> latches = new ArrayList<>();
  final Map<InputColumn, List<Term>> columns = new LinkedHashMap<>();
  final Map<Variable, Node> nodes = new HashMap<>();
  final Map<Variable, Term> premises = new HashMap<>();
  final List<Hazard> hazards = new ArrayList<>();
  final List<Call> calls = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final Set<Type.Primitive> numberTypes = new HashSet<>();
  final List<Term> inputRanges = new ArrayList<>();

  private Encoding(Program program) {
    this.program = program;
    latches.add(new Latch(first, terms.truth(true), terms.truth(false)));
  }

  /**
   * Call it on a deep stack.
   *
   * @param ranges of inputs, by name
   * @throws org.frp.lang.util.LimitExceeded if the program is too large
   */
  public static Encoding of(Program program, Map<String, InputRange> ranges) {
    Encoding encoding = new Encoding(program);
    new ProgramEncoder(encoding).encode(ranges);
    return encoding;
  }

  public Program program() {
    return program;
  }

  public Terms terms() {
    return terms;
  }

  public Scalars scalars() {
    return scalars;
  }

  /** True in the first iteration only. */
  Term first() {
    return first;
  }

  /** The inputs that stand for each column of a trace, in the trace's order. */
  public Map<InputColumn, List<Term>> columns() {
    return columns;
  }

  /** Null for what the program never defines. */
  public Node node(Variable variable) {
    return nodes.get(variable);
  }

  /** That a {@code Bool} node is computed and has this value. */
  public Term is(Variable variable, boolean truth) {
    Node node = nodes.get(variable);
    return node == null
        ? terms.truth(false)
        : terms.and(node.active(), terms.equal(node.value().get(0), terms.truth(truth)));
  }

  /** That a claim says anything in this iteration: its state is active, and its premise holds. */
  public Term applies(Claim claim) {
    return terms.and(nodes.get(claim.variable()).active(), premises.get(claim.variable()));
  }

  /** Those that any expression has. */
  public Set<Type.Primitive> numberTypes() {
    return numberTypes;
  }

  public List<Hazard> hazards() {
    return hazards;
  }

  /** In the order in which they are made. */
  public List<Call> calls() {
    return calls;
  }

  public List<Event> events() {
    return events;
  }

  /** The ranges of the inputs, and the assumptions. */
  public Term constraint() {
    List<Term> parts = new ArrayList<>(inputRanges);
    for (Claim claim : program.claims().all()) {
      if (claim.kind() == Claim.Kind.ASSUMPTION) {
        parts.add(terms.not(is(claim.variable(), false)));
      }
    }
    return terms.all(parts);
  }

  /** Whether a term can be true under a constraint, with the {@code watched} terms kept too. */
  public TransitionSystem system(Term constraint, Term bad, List<Term> watched) {
    return new TransitionSystem(terms, latches, constraint, bad, watched);
  }
}
