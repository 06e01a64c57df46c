package org.frp.lang.vm.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.ModuleShell;
import org.frp.lang.generator.PortTypes;
import org.frp.lang.ir.ForeignFunction;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.External;
import org.frp.lang.vm.code.Import;

/**
 * A module's C for firmware that runs images. It has the table {@code frp_vm_host}, through which
 * an image finds the C interface, the {@code primfunc}s and the machine's library.
 */
public final class HostCode extends ModuleShell {
  private static final int BYTES_ON_A_LINE = 24;
  private static final External OUTPUT = new External(External.Kind.OUTPUT_PORTS, null);

  private final Map<Import, HostFunction> functions = new LinkedHashMap<>();

  /** {@code more} are offered beside the {@code primfunc}s that the program calls. */
  public HostCode(Program program, GeneratorOptions options, List<ForeignFunction> more) {
    super(program, options);
    List<HostFunction> all = new ArrayList<>(HostFunction.all(program, api()));
    more.forEach(function -> all.add(HostFunction.of(function, List.of())));
    all.forEach(function -> functions.putIfAbsent(function.asImport(), function));
  }

  /** What the table offers beyond the library. */
  public List<Import> functions() {
    return List.copyOf(functions.keySet());
  }

  /** The header and the source, which ends with the given definitions of the entry points. */
  public List<GeneratedFile> files(String entryPoints) {
    WordCode pack = new WordCode(this::cType, true);
    WordCode unpack = new WordCode(this::cType, false);
    StringBuilder calls = new StringBuilder();
    StringBuilder rows = new StringBuilder();
    int count = 0;
    for (Map.Entry<Import, HostFunction> entry : functions.entrySet()) {
      String name = "frp_vm_call" + count++;
      Import key = entry.getKey();
      calls.append(
          "static void %s(uint32_t *frp_words)\n{\n    %s\n}\n\n"
              .formatted(name, String.join("\n    ", call(entry.getValue(), pack, unpack))));
      rows.append(
          "    {%s, %s, %s, %d},\n"
              .formatted(literal(key.name()), literal(key.signature()), name, key.words()));
    }
    String table =
        """

        static const FrpVmFunction frp_vm_functions[] = {
        %s};

        static const FrpVmHost frp_vm_host = {frp_vm_functions, %d, &frp_vm_math};

        """
            .formatted(rows, count);
    return files(
        "#include \"frp_vm_library.h\"\n",
        pack.functions() + unpack.functions() + calls,
        table + entryPoints);
  }

  /** The definition of a constant array of bytes. */
  public static String array(String name, byte[] bytes) {
    StringBuilder text = new StringBuilder("static const uint8_t " + name + "[] = {");
    for (int i = 0; i < bytes.length; i++) {
      text.append(i % BYTES_ON_A_LINE == 0 ? "\n    " : "").append(bytes[i] & 0xFF).append(',');
    }
    return text.append("\n};\n").toString();
  }

  /** A struct may be large, so it is kept off the stack. */
  private List<String> call(HostFunction function, WordCode pack, WordCode unpack) {
    List<String> before = new ArrayList<>(List.of("(void)frp_words;"));
    List<String> operands = new ArrayList<>();
    List<String> after = new ArrayList<>();
    String assignment = "";
    int offset = 0;
    for (Type type : function.values()) {
      int number = operands.size();
      boolean isArgument = number < function.arguments().size();
      String name = "frp_value" + number;
      before.add(
          "%s%s %s;".formatted(PortTypes.isStruct(type) ? "static " : "", cType(type), name));
      if (number < function.arguments().size() + function.pointers().size()) {
        before.add(unpack.move(type, name, offset));
        operands.add(isArgument ? name : "&" + name);
      } else {
        assignment = name + " = ";
      }
      if (!isArgument && !OUTPUT.equals(function.callee())) {
        after.add(pack.move(type, name, offset));
      }
      offset += Words.ofValue(type);
    }
    before.add(assignment + callee(function.callee()) + "(" + String.join(", ", operands) + ");");
    before.addAll(after);
    return before;
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
      boolean isPlain = each >= ' ' && "\"\\?".indexOf(each) < 0;
      literal.append(isPlain ? Character.toString(each) : "\\%03o".formatted(each & 0xFF));
    }
    return literal.append('"').toString();
  }
}
