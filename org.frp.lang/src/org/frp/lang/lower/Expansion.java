package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.Timing;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Named;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;

/** What all the instances of one program share while it is expanded. */
final class Expansion {
  final Analysis analysis;
  final Definitions definitions;

  /** The variables of all devices, real and virtual. */
  final Set<Variable> deviceVariables = new HashSet<>();

  final VirtualLowering virtualDevices = new VirtualLowering();
  final List<TaskSlot> tasks = new ArrayList<>();

  /** Nodes of the top module that a test has told to take another's value. */
  final Map<Named, Named> replacements;

  final Intrinsics intrinsics;
  final ClaimLowering claims = new ClaimLowering();

  private final boolean withClaims;

  private final Map<String, Integer> pathCounts = new HashMap<>();
  private final Set<String> paths = new HashSet<>();

  Expansion(Analysis analysis, Map<Named, Named> replacements, Lowering.Purpose purpose) {
    withClaims = purpose == Lowering.Purpose.CHECK_CLAIMS;
    this.analysis = analysis;
    this.replacements = replacements;
    definitions = new Definitions(analysis.types());
    intrinsics =
        new Intrinsics(
            definitions,
            Timing.period(analysis.files().top().root()),
            purpose != Lowering.Purpose.UPDATE);
  }

  /** Those of a body that are to be lowered. */
  List<Definition> definitionsOf(Body body) {
    return body.definitions().stream().filter(each -> withClaims || !Syntax.isClaim(each)).toList();
  }

  /**
   * The path of a state or an instance: its name, numbered from the second of that name in one
   * owner.
   */
  String newPath(String owner, String name) {
    String plain = owner.isEmpty() ? name : owner + "." + name;
    String path = plain;
    while (!paths.add(path)) {
      path = plain + "_" + pathCounts.merge(plain, 2, (count, first) -> count + 1);
    }
    return path;
  }
}
