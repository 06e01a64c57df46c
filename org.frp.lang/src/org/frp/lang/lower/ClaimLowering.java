package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** Collects a program's claims, and makes the variables through which they see states and power. */
final class ClaimLowering {
  private final List<Claim> claims = new ArrayList<>();
  private final Map<Device, Variable> powered = new LinkedHashMap<>();
  private final Map<List<Object>, Claims.StateTest> active = new LinkedHashMap<>();

  Claims result() {
    return new Claims(
        List.copyOf(claims), Collections.unmodifiableMap(powered), List.copyOf(active.values()));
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
    return new Expr.Read(
        powered.computeIfAbsent(
            device, key -> new Variable("powered " + device.name(), Type.BOOL)));
  }

  /** To a claim, an output device that is off is zero or False, as a board drives it. */
  Expr watch(Device device, Expr read) {
    return device.isInput() ? read : new Expr.If(isPowered(device), read, Values.zero(read.type()));
  }
}
