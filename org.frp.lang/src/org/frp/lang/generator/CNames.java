package org.frp.lang.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Widths;

/**
 * The names in a module's C beyond its interface, and a record of the types that have been spelled.
 */
final class CNames {
  /** The structs that a routine is given pointers to, if it uses them. */
  static final List<String> SHARED = List.of("memory", "arrays", "ports");

  final CInterface api;
  final String memoryType;
  final String portsType;
  final String arraysType;
  final MemoryLayout layout;
  final Set<Type> usedTypes = new LinkedHashSet<>();
  private final Map<Object, String> globals = new IdentityHashMap<>();
  private final Map<Object, String> members = new IdentityHashMap<>();
  private final Map<Area, String> paths = new IdentityHashMap<>();
  private boolean usesBytes;

  CNames(CInterface api, Area memory, List<Lvalue.Buffer> ports) {
    this.api = api;
    layout = new MemoryLayout(memory);
    arraysType = "struct " + api.claimGlobal("arrays");
    memoryType = "struct " + api.claimGlobal("memory");
    portsType = "struct " + api.claimGlobal("ports");
    nameMembers(memory, "memory->");
    NameScope scope = newMembers();
    ports.forEach(port -> members.put(port, scope.claim(port.variable.name())));
  }

  private NameScope newMembers() {
    return new NameScope(
        name ->
            ReservedNames.isReservedEverywhere(name)
                || ReservedNames.isMath(name)
                || api.isShared(name));
  }

  private void nameMembers(Area area, String path) {
    NameScope scope = newMembers();
    paths.put(area, path);
    area.cells.forEach(cell -> members.put(cell, scope.claimShortened(cell.name)));
    for (Area.Overlay overlay : area.overlays) {
      if (overlay.states().size() == 1) {
        Area state = overlay.states().get(0);
        members.put(
            state, scope.claimShortened(overlay.name().replaceAll("states$", "") + state.name));
        nameMembers(state, path + member(state) + ".");
        continue;
      }
      boolean isSecond = scope.contains(NameScope.spell(overlay.name()));
      members.put(overlay, scope.claimShortened((isSecond ? "more_" : "") + overlay.name()));
      NameScope states = newMembers();
      for (Area state : overlay.states()) {
        members.put(state, states.claim(state.name));
        nameMembers(state, path + member(overlay) + "." + member(state) + ".");
      }
    }
  }

  /** Of a cell, an overlay, a state's area or a port. */
  String member(Object part) {
    return members.get(part);
  }

  String path(Lvalue.Cell cell) {
    return (layout.isApart(cell) ? "arrays->" : paths.get(cell.area)) + member(cell);
  }

  /** The type of one of {@link #SHARED}. */
  String sharedType(String parameter) {
    return List.of(memoryType, arraysType, portsType).get(SHARED.indexOf(parameter));
  }

  /** The name at file scope of a routine or a foreign function. */
  String global(Object function, String wish) {
    return globals.computeIfAbsent(function, key -> api.claimGlobal(wish));
  }

  /** The type of a scalar, where an algebraic type stands for its tag. */
  String scalarType(Type type) {
    return type instanceof Type.Primitive ? portType(type) : "int";
  }

  /** The type that a local is declared with. */
  String localType(Scalar.Local local) {
    return local.narrow == null ? scalarType(local.type()) : byteType(local.narrow);
  }

  /** The declaration of a cell as a member. */
  String declaration(Lvalue.Cell cell) {
    if (isFastByte(cell)) {
      return byteType(cell.stored()) + " " + member(cell);
    }
    return isWidened(cell)
        ? "int " + member(cell)
        : declaration(cell.stored(), cell.type, member(cell));
  }

  /** How wide a cell is at most, for the order of members. */
  int bits(Lvalue.Cell cell) {
    return isFastByte(cell)
        ? Integer.SIZE - 1
        : isWidened(cell) ? Integer.SIZE : cell.stored().representation().bits();
  }

  /** A cell of a type that is a byte itself stays one, as it wraps there. */
  private boolean isFastByte(Lvalue.Cell cell) {
    return layout.isInRegister(cell)
        && cell.stored().representation().bits() == Byte.SIZE
        && !cell.stored().equals(cell.type);
  }

  /** A {@code short} that overlaps an {@code int} would keep the whole memory out of registers. */
  private boolean isWidened(Lvalue.Cell cell) {
    return layout.isInRegister(cell)
        && cell.type instanceof Type.Primitive own
        && (own.cType().equals("int")
            || !own.equals(cell.stored()) && cell.stored().cType().equals("short"));
  }

  private String byteType(Type.Primitive narrow) {
    usesBytes = true;
    return Widths.isUnsigned(narrow) ? "frp_byte" : "frp_signed_byte";
  }

  boolean usesBytes() {
    return usesBytes;
  }

  /** Such as {@code int x} or {@code int x[4]}, for a scalar or a flat array. */
  String declaration(Type.Primitive stored, Type type, String name) {
    return portType(stored)
        + " "
        + name
        + (type instanceof Type.Array array ? "[" + array.length() + "]" : "");
  }

  String portType(Type type) {
    if (!usedTypes.contains(type)) {
      usedTypes.addAll(PortTypes.withParts(List.of(type)));
    }
    return api.types().cType(type);
  }

  /** Names for the locals of one function, which hide nothing that it calls. */
  Locals newLocals() {
    return new Locals();
  }

  /** The names within one function. */
  final class Locals {
    private final NameScope scope = newMembers();
    private final Deque<Object> declared = new ArrayDeque<>();
    private final Map<Object, String> names = new IdentityHashMap<>();

    Locals() {
      List.of("memory", "ports", "memset", "memcpy").forEach(scope::claim);
      if (layout.hasArraysApart) {
        scope.claim("arrays");
      }
    }

    String claim(Object local, String wish) {
      names.put(local, scope.claimShortened(wish));
      declared.push(local);
      return names.get(local);
    }

    /** Lets a local live in the variable of another. */
    void share(Object local, Object owner) {
      names.put(local, names.get(owner));
      declared.push(local);
    }

    boolean isTaken(String wish) {
      return scope.contains(NameScope.spell(wish));
    }

    /** Does the work in a block of C, whose names the next block may have again. */
    void inBlock(Runnable work) {
      int mark = declared.size();
      scope.within(work);
      while (declared.size() > mark) {
        names.remove(declared.pop());
      }
    }

    /** Null if it is not in scope. */
    String of(Object local) {
      return names.get(local);
    }
  }
}
