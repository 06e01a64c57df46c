package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.util.UserError;

/** Turns expressions into {@link Computation}. */
final class ExpressionCompiler {
  final ArrayCompiler arrays;
  private final Layout layout;
  private final Map<Variable, SlotRange> places;
  private final Map<Variable, SlotRange> memories = new IdentityHashMap<>();
  private final Map<Function, Callee> functions = new IdentityHashMap<>();
  private final MatchCompiler matches;
  private MachinePlan machine;
  private ForeignResults script;

  /** Compiles the results of branches. */
  interface Results {
    Computation compile(Expr result);
  }

  private record Callee(List<SlotRange> parameters, Computation body) {}

  /** {@code nodes} has the places of the variables that expressions read but do not bind. */
  ExpressionCompiler(Layout layout, Map<Variable, SlotRange> nodes) {
    this.layout = layout;
    this.places = new IdentityHashMap<>(nodes);
    this.matches = new MatchCompiler(layout, this);
    this.arrays = new ArrayCompiler(layout, this);
  }

  /**
   * Calls of C that are compiled from now on take their results from a script, unless it is null.
   */
  void script(ForeignResults results) {
    script = results;
  }

  /** Where {@code @last} is read, by variable. */
  Map<Variable, SlotRange> memories() {
    return memories;
  }

  /** Gives a local a place, for the expressions that are compiled from now on. */
  SlotRange declare(Variable variable) {
    SlotRange place = layout.allocate(variable.type());
    places.put(variable, place);
    return place;
  }

  /** The code gives the number of the state to enter, or {@link MachinePlan#STAY}. */
  Computation transition(Expr next, MachinePlan owner) {
    machine = owner;
    return compile(next);
  }

  Action store(SlotRange place, Expr value) {
    return place.store(compile(value));
  }

  Action storeAll(List<SlotRange> targets, List<Expr> values) {
    List<Action> stores = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      stores.add(store(targets.get(i), values.get(i)));
    }
    return Action.sequence(stores);
  }

  Computation compile(Expr expression) {
    if (expression instanceof Expr.Read read) {
      return find(places, read.variable()).load();
    } else if (expression instanceof Expr.Last last) {
      return find(memories, last.variable()).load();
    } else if (expression instanceof Expr.IntLiteral literal) {
      return Arithmetic.constant(literal.value());
    } else if (expression instanceof Expr.RealLiteral literal) {
      return Arithmetic.constant(Arithmetic.bits(literal.value()));
    } else if (expression instanceof Expr.BoolLiteral literal) {
      return Arithmetic.constant(literal.value() ? 1 : 0);
    } else if (expression instanceof Expr.Unary unary) {
      return Arithmetic.unary(
          unary.operator(), Arithmetic.representation(unary.type()), compile(unary.operand()));
    } else if (expression instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expr.Convert convert) {
      return Arithmetic.convert(
          Arithmetic.representation(convert.operand().type()),
          convert.type().representation(),
          compile(convert.operand()));
    } else if (expression instanceof Expr.MathCall call) {
      return mathCall(call);
    } else if (expression instanceof Expr.Call call) {
      return call(call);
    } else if (expression instanceof Expr.ForeignCall call) {
      List<SlotRange> arguments = temporaries(call.arguments());
      return after(storeAll(arguments, call.arguments()), foreign(call.function(), arguments));
    } else if (expression instanceof Expr.Construct construct) {
      return construct(construct);
    } else if (expression instanceof Expr.Select select) {
      return select(select);
    } else if (expression instanceof Expr.Goto target) {
      Action pass = storeAll(machine.arguments(target.state()), target.arguments());
      int choice = machine.choiceSlot();
      return after(
          Action.sequence(List.of(pass, slots -> slots[choice] = target.offset())),
          Arithmetic.constant(target.state()));
    } else if (expression instanceof Expr.Stay) {
      return Arithmetic.constant(MachinePlan.STAY);
    }
    Computation branches = branches(expression, this::compile);
    return branches != null ? branches : arrays.compile(expression);
  }

  /**
   * Compiles an {@code If}, a {@code Let} or a {@code Match} up to its results; else gives null.
   */
  Computation branches(Expr expression, Results results) {
    if (expression instanceof Expr.If choice) {
      return choose(choice, results);
    } else if (expression instanceof Expr.Let let) {
      return let(let, results);
    }
    return expression instanceof Expr.Match match ? matches.compile(match, results) : null;
  }

  private Computation foreign(ForeignFunction function, List<SlotRange> arguments) {
    if (script == null) {
      return ForeignBody.compile(function, arguments);
    }
    SlotRange result = layout.allocate(function.result());
    return after(slots -> result.write(slots, script.next(function), layout), result.load());
  }

  private static SlotRange find(Map<Variable, SlotRange> known, Variable variable) {
    SlotRange place = known.get(variable);
    if (place == null) {
      throw new IllegalStateException(variable + " is read where it has no value");
    }
    return place;
  }

  static Computation after(Action first, Computation result) {
    return slots -> {
      first.run(slots);
      return result.run(slots);
    };
  }

  private List<SlotRange> temporaries(List<Expr> values) {
    return layout.allocateAll(values.stream().map(Expr::type).toList());
  }

  private Computation binary(Expr.Binary binary) {
    Computation left = compile(binary.left());
    Computation right = compile(binary.right());
    Type type = binary.left().type();
    if (layout.width(type) == 1) {
      return Arithmetic.binary(binary.operator(), Arithmetic.representation(type), left, right);
    }
    boolean wanted = binary.operator() == BinaryOperator.EQUAL;
    return s -> equal(s, (int) left.run(s), (int) right.run(s), type) == wanted ? 1 : 0;
  }

  private boolean equal(long[] slots, int left, int right, Type type) {
    if (Arithmetic.representation(type).isReal()) {
      return Arithmetic.real(slots[left]) == Arithmetic.real(slots[right]);
    }
    if (type instanceof Type.Array array) {
      int width = layout.width(array.element());
      return IntStream.range(0, array.length())
          .allMatch(
              i -> equal(slots, left + 1 + i * width, right + 1 + i * width, array.element()));
    }
    if (slots[left] != slots[right]) {
      return false;
    }
    if (type instanceof Type.Data data) {
      for (SlotRange field : layout.fields(data, (int) slots[left])) {
        if (!equal(slots, left + field.index(), right + field.index(), field.type())) {
          return false;
        }
      }
    }
    return true;
  }

  private Computation mathCall(Expr.MathCall call) {
    List<Computation> arguments = call.arguments().stream().map(this::compile).toList();
    return MathLibrary.call(call.function(), call.type().representation(), arguments)
        .orElse(
            slots -> {
              throw new UserError(
                  "the simulator lacks " + call.function() + " of math.h; use --engine c");
            });
  }

  /**
   * A function has one frame. An argument may call the same function, so all are computed before
   * any is passed, and a wide result leaves the frame at once.
   */
  private Computation call(Expr.Call call) {
    Callee callee = callee(call.function());
    List<SlotRange> arguments = temporaries(call.arguments());
    List<Action> steps = new ArrayList<>(List.of(storeAll(arguments, call.arguments())));
    for (int i = 0; i < arguments.size(); i++) {
      steps.add(callee.parameters().get(i).copyFrom(arguments.get(i)));
    }
    if (layout.width(call.type()) == 1) {
      return after(Action.sequence(steps), callee.body());
    }
    SlotRange result = layout.allocate(call.type());
    steps.add(result.store(callee.body()));
    return after(Action.sequence(steps), result.load());
  }

  private Callee callee(Function function) {
    Callee callee = functions.get(function);
    if (callee == null) {
      List<SlotRange> parameters = function.parameters().stream().map(this::declare).toList();
      callee = new Callee(parameters, compile(function.body()));
      functions.put(function, callee);
    }
    return callee;
  }

  private Computation construct(Expr.Construct construct) {
    int constructor = construct.constructor();
    if (layout.width(construct.type()) == 1) {
      return Arithmetic.constant(constructor);
    }
    SlotRange whole = layout.allocate(construct.type());
    List<SlotRange> fields =
        layout.fields(construct.type(), constructor).stream().map(f -> f.within(whole)).toList();
    Action fill = storeAll(fields, construct.fields());
    int at = whole.index();
    return slots -> {
      fill.run(slots);
      slots[at] = constructor;
      return at;
    };
  }

  private Computation select(Expr.Select select) {
    Computation whole = compile(select.value());
    SlotRange field =
        layout.fields((Type.Data) select.value().type(), select.constructor()).get(select.field());
    int offset = field.index();
    return field.width() == 1
        ? slots -> slots[(int) whole.run(slots) + offset]
        : slots -> whole.run(slots) + offset;
  }

  private Computation choose(Expr.If choice, Results results) {
    Computation condition = compile(choice.condition());
    Computation whenTrue = results.compile(choice.whenTrue());
    Computation whenFalse = results.compile(choice.whenFalse());
    return slots -> condition.run(slots) != 0 ? whenTrue.run(slots) : whenFalse.run(slots);
  }

  private Computation let(Expr.Let let, Results results) {
    List<Action> bindings = new ArrayList<>();
    for (Expr.Binding binding : let.bindings()) {
      Computation value = compile(binding.value());
      bindings.add(declare(binding.variable()).store(value));
    }
    return after(Action.sequence(bindings), results.compile(let.body()));
  }
}
