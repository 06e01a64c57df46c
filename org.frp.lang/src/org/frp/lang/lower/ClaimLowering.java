package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.analysis.ModeRelation;
import org.frp.lang.frp.ModeTest;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Claims;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;

/** Collects a program's claims, and makes the variables through which they see states and power. */
final class ClaimLowering {
  private final List<Claim> claims = new ArrayList<>();
  private final Map<List<Object>, Claims.ModeTest> modes = new LinkedHashMap<>();
  private final Map<List<Object>, Claims.StateTest> active = new LinkedHashMap<>();

  Claims result() {
    return new Claims(
        List.copyOf(claims), List.copyOf(modes.values()), List.copyOf(active.values()));
  }

  void add(NodeDefinition claim, Variable variable, boolean inTopModule) {
    Claim.Kind kind =
        switch (claim.getClaim()) {
          case ASSUME -> inTopModule ? Claim.Kind.ASSUMPTION : Claim.Kind.OBLIGATION;
          case REACHABLE -> Claim.Kind.SITUATION;
          default -> Claim.Kind.PROPERTY;
        };
    LoadedFile file = LoadedFile.of(claim);
    claims.add(
        new Claim(
            kind,
            variable,
            file.path(),
            file.lineOf(claim),
            Syntax.nameSpan(claim.getPattern()).offset()));
  }

  Expr isActive(String machine, StateDefinition state) {
    int number = ((SourceFile) state.eContainer()).getStates().indexOf(state);
    Variable flag = new Variable("active " + state.getName(), Type.BOOL);
    return new Expr.Read(
        active
            .computeIfAbsent(
                List.of(machine, number), key -> new Claims.StateTest(flag, machine, number))
            .variable());
  }

  Expr isPowered(Device device) {
    return isIn(device, "powered " + device.name(), device.modes()::isPowered);
  }

  Expr isInMode(Device device, ModeTest test) {
    int named = ModeSets.number(test.getMode().getMode());
    ModeRelation relation = ModeRelation.spelled(test.getRelation()).orElseThrow();
    return isIn(device, Syntax.text(test), mode -> relation.holds(mode, named));
  }

  /**
   * To a claim, an output device that is not written is zero or False, as a board drives it. So is
   * a virtual input that is off.
   */
  Expr watch(Device device, Expr read, boolean isVirtual) {
    if (device.isInput() && !isVirtual) {
      return read;
    }
    Expr isWritten = isIn(device, "powered " + device.name(), device.modes()::isUsable);
    return new Expr.If(isWritten, read, Values.zero(read.type()));
  }

  private Expr isIn(Device device, String name, IntPredicate test) {
    Set<Integer> passing =
        IntStream.range(0, device.modes().count()).filter(test).boxed().collect(Collectors.toSet());
    return new Expr.Read(
        modes
            .computeIfAbsent(
                List.of(device, passing),
                key -> new Claims.ModeTest(new Variable(name, Type.BOOL), device, passing))
            .variable());
  }
}
