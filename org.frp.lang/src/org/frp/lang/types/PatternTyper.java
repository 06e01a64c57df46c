package org.frp.lang.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.frp.AliasPattern;
import org.frp.lang.frp.CharacterLiteral;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.ConstructorPattern;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.ParenthesizedPattern;
import org.frp.lang.frp.Pattern;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.TypedPattern;
import org.frp.lang.parser.Syntax;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;
import org.frp.lang.util.Words;

/** Gives the names in a pattern their types, from the type of the value that it matches. */
final class PatternTyper {
  private final Typing typing;
  private final Unifier unifier;

  PatternTyper(Typing typing) {
    this.typing = typing;
    unifier = typing.unifier;
  }

  /** A name has one type in all the alternatives of an arm. */
  void bindAlternatives(List<Pattern> alternatives, TypeTerm value) {
    Map<String, TypeTerm> first = new HashMap<>();
    for (Pattern alternative : alternatives) {
      bind(alternative, value);
      for (NamePattern name :
          alternatives.size() > 1 ? Syntax.names(alternative) : List.<NamePattern>of()) {
        TypeTerm term = typing.terms.getOrDefault(name, Special.BROKEN);
        unifier.unify(term, first.computeIfAbsent(name.getName(), key -> term), name);
      }
    }
  }

  void bind(Pattern pattern, TypeTerm value) {
    if (pattern == null) {
      return;
    }
    // A node's name has a type already, from its port and its readers.
    TypeTerm declared = typing.terms.putIfAbsent(pattern, value);
    if (declared != null) {
      unifier.unify(value, declared, pattern);
    } else if (pattern instanceof AliasPattern alias) {
      bind(alias.getPattern(), value);
      bind(alias.getAlias(), value);
    } else if (pattern instanceof TypedPattern typed) {
      unifier.unify(value, typing.annotated(typed.getType()), typed);
      bind(typed.getPattern(), value);
    } else if (pattern instanceof LiteralPattern literal) {
      bindLiteral(literal, value);
    } else if (pattern instanceof ParenthesizedPattern tuple) {
      bindTuple(tuple, value);
    } else if (pattern instanceof ConstructorPattern constructed) {
      bindConstructor(constructed, value);
    }
  }

  private void bindLiteral(LiteralPattern pattern, TypeTerm value) {
    Literal literal = pattern.getLiteral();
    if (literal instanceof CharacterLiteral) {
      unifier.unify(typing.core.term("Char"), value, pattern);
    } else if (literal != null) {
      unifier.flow(
          unifier.numbers.fresh(
              literal instanceof RealLiteral ? NumberKind.REAL : NumberKind.LITERAL),
          value,
          pattern);
    }
  }

  private void bindTuple(ParenthesizedPattern tuple, TypeTerm value) {
    List<Pattern> elements = tuple.getElements();
    TypeDefinition type = typing.core.tuple(elements.size());
    if (elements.size() == 1) {
      bind(elements.get(0), value);
    } else if (value.known() instanceof Applied other
        && other.definition != type
        && other.definition == typing.core.tuple(other.arguments.size())) {
      unifier.error(
          tuple,
          "this pattern has "
              + Words.count(elements.size(), "element")
              + ", but the value has "
              + other.arguments.size());
      bindBroken(elements);
    } else if (type == null) {
      bindBroken(elements);
    } else {
      List<TypeTerm> parts = Stream.<TypeTerm>generate(Open::new).limit(elements.size()).toList();
      bindParts(tuple, elements, new Signature(parts, new Applied(type, parts)), value);
    }
  }

  private void bindConstructor(ConstructorPattern pattern, TypeTerm value) {

    List<Pattern> arguments = pattern.getArguments();
    if (Syntax.target(pattern) instanceof ConstantDefinition constant) {
      unifier.flow(typing.expressions.instantiate(pattern, 0).result(), value, pattern);
      if (!arguments.isEmpty()) {
        unifier.error(pattern, constant.getName() + " is a constant, and has no fields");
      }
      bindBroken(arguments);
    } else if (!(pattern.getConstructor() instanceof ConstructorDefinition constructor)
        || constructor.eIsProxy()) {
      bindBroken(arguments);
    } else if (constructor.getFields().size() != arguments.size()) {
      unifier.error(
          pattern,
          constructor.getName()
              + " has "
              + Words.count(constructor.getFields().size(), "field")
              + ", not "
              + arguments.size());
      bindBroken(arguments);
    } else {
      bindParts(pattern, arguments, Types.instantiate(constructor, typing.core), value);
    }
  }

  private void bindParts(
      Pattern whole, List<Pattern> parts, Signature constructor, TypeTerm value) {
    unifier.unify(constructor.result(), value, whole);
    for (int i = 0; i < parts.size(); i++) {
      bind(parts.get(i), constructor.parameters().get(i));
    }
  }

  private void bindBroken(List<Pattern> parts) {
    parts.forEach(part -> bind(part, Special.BROKEN));
  }
}
