package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/**
 * The names and prototypes in a module's header. They do not depend on the optimiser, so two
 * instances for one program agree. Prototypes come without their semicolon.
 */
public final class CInterface {
  /** The parameter of an {@link Hook#OUTPUT} hook. */
  public static final String HOOK_PARAMETER = "value";

  /** The parameters of a {@link Hook#SET_MODE} hook. */
  public static final String OLD_MODE = "from";

  public static final String NEW_MODE = "to";

  private final Program program;
  private final String prefix;
  private final NameScope globals = new NameScope(ReservedNames::isReservedAtFileScope);
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Map<String, ResourceType> resourceTypes = new LinkedHashMap<>();
  private final PortTypes types;

  /** The names in the program's {@code c{ }} bodies. */
  private final Set<String> mentioned = new HashSet<>();

  /** The names in the C types of its {@code primtype}s, which no variable may hide. */
  private final Set<String> typeWords = new HashSet<>();

  public CInterface(Program program) {
    this.program = program;
    prefix = NameScope.spell(program.name()) + "_";
    types = new PortTypes(prefix, globals, program.sizes());
    Set<Type> foreignTypes = new LinkedHashSet<>();
    for (ForeignFunction function : foreignFunctions()) {
      mentioned.addAll(UserCode.of(function.cBody()).identifiers());
      function.parameters().forEach(parameter -> foreignTypes.add(parameter.type()));
      foreignTypes.add(function.result());
    }
    PortTypes.withParts(declaredTypes()).forEach(type -> typeWords.addAll(PortTypes.wordsOf(type)));
    PortTypes.withParts(foreignTypes).forEach(type -> typeWords.addAll(PortTypes.wordsOf(type)));
    List.of("Input", "Output", activate(), stateType(), init(), step(), stepMacro(), periodMacro())
        .forEach(globals::claim);
    for (Device device : program.devices()) {
      Hook.of(device).forEach(hook -> hook(hook, device));
      types.nameAfterSet(device.modes());
    }
    NameScope resourceNames =
        new NameScope(name -> isShared(name) || ReservedNames.isReservedEverywhere(name));
    for (ResourceInstance instance : clientResources()) {
      names.put(List.of(instance), resourceNames.claim(instance.name()));
      resourceTypes.putIfAbsent(instance.type().name(), instance.type());
    }
    for (ResourceType resource : resourceTypes()) {
      resource.tasks().forEach(task -> taskName(resource, task));
    }
    taskCall(TaskCall.START);
    taskCall(TaskCall.SLICE);
    for (TaskSlot slot : program.tasks()) {
      Stream.of(TaskCall.POLL, TaskCall.ISSUE, TaskCall.ABANDON).forEach(c -> taskCall(c, slot));
    }
    nameParameters(program.inputs());
    nameParameters(program.outputs());
    declaredTypes().forEach(types::cType);
    foreignTypes.forEach(types::cType);
  }

  public String headerFile() {
    return program.name() + ".h";
  }

  public String activate() {
    return NameScope.spell("Activate" + program.name());
  }

  /** What a client owns when it runs the iterations itself. */
  public String stateType() {
    return unmentioned(prefix + "state");
  }

  /** Takes a pointer to the state, then the resources. */
  public String init() {
    return unmentioned(prefix + "init");
  }

  /** Takes a pointer to the state, and runs one iteration with all its hooks. */
  public String step() {
    return unmentioned(prefix + "step");
  }

  /** Where this is defined, {@link #init} and {@link #step} are compiled. */
  public String stepMacro() {
    return prefix + "STEP";
  }

  /** The milliseconds of an iteration, defined if the program has a period. */
  public String periodMacro() {
    return prefix + "PERIOD_MS";
  }

  /** The layout of values in C. */
  public PortTypes types() {
    return types;
  }

  public boolean callsInput() {
    return program.devices().isEmpty() || !program.inputs().isEmpty();
  }

  public boolean callsOutput() {
    return program.devices().isEmpty() || !program.outputs().isEmpty();
  }

  public String inputPrototype() {
    return "void Input(" + pointers(program.inputs()) + ")";
  }

  public String outputPrototype() {
    return "void Output(" + pointers(program.outputs()) + ")";
  }

  /** The name of a port's pointer in the prototype of {@code Input} or {@code Output}. */
  public String parameterName(Variable port) {
    return names.get(List.of(port));
  }

  public String hook(Hook hook, Device device) {
    return names.computeIfAbsent(
        List.of(hook, device), key -> globals.claim(hook.prefix() + device.name()));
  }

  public String hookPrototype(Hook hook, Device device) {
    Type type = device.variable().type();
    String name = hook(hook, device);
    return switch (hook) {
      case INPUT -> types.declare(type, name) + "(void)";
      case OUTPUT -> "void " + name + "(" + types.declare(type, HOOK_PARAMETER) + ")";
      case SET_MODE -> "void %s(int %s, int %s)".formatted(name, OLD_MODE, NEW_MODE);
      case INITIALIZE, TERMINATE -> "void " + name + "(void)";
    };
  }

  /** What a stub of a {@link Hook#SET_MODE} hook says of its parameters, as text for a comment. */
  public String modeNote(Device device) {
    Type.Data modes = device.modes().type();
    return IntStream.range(0, device.modes().count())
        .mapToObj(mode -> types.constant(modes, mode))
        .collect(
            Collectors.joining(
                ", ",
                "Changes the mode, among ",
                ". The device starts in the first, with no call."));
  }

  /** The instances that the client passes in: those whose tasks are written in C. */
  public List<ResourceInstance> clientResources() {
    return program.resources().stream()
        .filter(instance -> instance.type().implementation().isEmpty())
        .toList();
  }

  public String parameterName(ResourceInstance clientResource) {
    return names.get(List.of(clientResource));
  }

  /** The declarations of the client's resources as parameters. */
  public List<String> resourceParameters() {
    return clientResources().stream()
        .map(instance -> resourceType(instance.type()) + " *" + parameterName(instance))
        .toList();
  }

  /** Declares the functions that {@link #taskCall} names. */
  public String tasksHeaderFile() {
    return program.name() + "_tasks.h";
  }

  public String taskCall(TaskCall call) {
    return names.computeIfAbsent(List.of(call), key -> claimGlobal(word(call) + "_tasks"));
  }

  public String taskCall(TaskCall call, TaskSlot slot) {
    return names.computeIfAbsent(
        List.of(call, slot.name()), key -> claimGlobal(word(call) + "_" + slot.name()));
  }

  /** The types of the client's resources, each once. */
  public List<ResourceType> resourceTypes() {
    return List.copyOf(resourceTypes.values());
  }

  /** Such as {@code struct Maze}. */
  public String resourceType(ResourceType resource) {
    return "struct " + NameScope.local().claim(resource.name());
  }

  public String taskName(ResourceType resource, ResourceType.Task task) {
    return names.computeIfAbsent(
        List.of(resource.name(), task.name()), key -> globals.claim(task.name()));
  }

  /** The resource, then the task's parameters, then its results. */
  public List<String> taskParameterNames(ResourceType.Task task) {
    NameScope scope = NameScope.localBeside(typeWords);
    List<String> parameters = new ArrayList<>();
    task.parameters().forEach(field -> parameters.add(scope.claim(field.name())));
    task.results().forEach(field -> parameters.add(scope.claim(field.name())));
    parameters.add(0, scope.claim("resource"));
    return parameters;
  }

  public String taskPrototype(ResourceType resource, ResourceType.Task task) {
    List<String> parameters = taskParameterNames(task);
    List<String> declarations = new ArrayList<>();
    declarations.add(
        (task.writes() ? "" : "const ") + resourceType(resource) + " *" + parameters.get(0));
    for (Type.Field field : task.parameters()) {
      declarations.add(types.declare(field.type(), parameters.get(declarations.size())));
    }
    for (Type.Field field : task.results()) {
      declarations.add(types.declare(field.type(), "*" + parameters.get(declarations.size())));
    }
    return "void " + taskName(resource, task) + "(" + CText.list(declarations) + ")";
  }

  /** A name at file scope that is private to the generated code, and to this module. */
  String claimGlobal(String suffix) {
    String name = globals.claimPrivate(prefix + suffix);
    return mentioned.contains(name) ? claimGlobal(suffix) : name;
  }

  /** Whether a name is one at file scope, of the module or of a type of the user's. */
  boolean isShared(String name) {
    return globals.contains(name) || typeWords.contains(name);
  }

  /** A {@code c{ }} body cannot mean to run its own module, so the name is the user's. */
  private String unmentioned(String name) {
    return mentioned.contains(name) ? unmentioned(name + "_") : name;
  }

  /** The types that the client meets. */
  Set<Type> declaredTypes() {
    Set<Type> declared = new LinkedHashSet<>();
    program.inputs().forEach(port -> declared.add(port.type()));
    program.outputs().forEach(port -> declared.add(port.type()));
    program.devices().forEach(device -> declared.add(device.variable().type()));
    program.devices().stream()
        .filter(Device::hasModes)
        .forEach(device -> declared.add(device.modes().type()));
    for (ResourceInstance instance : program.resources()) {
      for (ResourceType.Task task : instance.type().tasks()) {
        task.parameters().forEach(field -> declared.add(field.type()));
        task.results().forEach(field -> declared.add(field.type()));
      }
    }
    return declared;
  }

  private Set<ForeignFunction> foreignFunctions() {
    Set<ForeignFunction> called = new LinkedHashSet<>();
    ExpressionWalk.over(
        program,
        (expression, origin) -> {
          if (expression instanceof Expr.ForeignCall call) {
            called.add(call.function());
          }
        });
    return called;
  }

  private static String word(TaskCall call) {
    return call.name().toLowerCase(Locale.ROOT);
  }

  private void nameParameters(List<Variable> ports) {
    NameScope scope = NameScope.localBeside(typeWords);
    ports.forEach(port -> names.put(List.of(port), scope.claim(port.name())));
  }

  private String pointers(List<Variable> ports) {
    return CText.parameters(
        ports.stream().map(port -> types.declare(port.type(), "*" + parameterName(port))).toList());
  }

  /** The user's header that defines a resource's struct and sets its sizes. */
  public static String resourceHeader(ResourceType resource) {
    return resource.name() + "Tasks.h";
  }
}
