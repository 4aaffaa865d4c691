package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Shrinkable;

/**
 * One attempt at a random term. Each part gets a budget of nodes. A binder's pattern is drawn
 * first, with holes for its terms, because under {@code Rec} they see binders that come later.
 */
final class Drawing extends Scoping {
  /** How often one place is tried before the place around it is. */
  private static final int LOCAL_TRIES = 24;

  /** How often in a row a case that was refused is tried again. */
  private static final int CASE_TRIES = 4;

  private static final int SIMPLE_LEAVES = 8;

  /** Below this depth only the smallest terms are drawn, and below twice it none. */
  private static final int DEEP = 100;

  private final Random random;
  private final Refusals refusals;

  /**
   * Whether leaves start at their simplest. While shrinking, a large one would only be more work.
   */
  private final boolean plain;

  /** How many more cases may be drawn and values refused. Nested retries would multiply. */
  private int steps;

  private int depth;

  Drawing(Grammar grammar, Random random, Refusals refusals, int budget) {
    this(grammar, random, refusals, budget, false);
  }

  private Drawing(Grammar grammar, Random random, Refusals refusals, int budget, boolean plain) {
    super(grammar);
    this.random = random;
    this.refusals = refusals;
    this.plain = plain;
    this.steps = 300 + 10 * budget;
  }

  /** Shrinking and enumeration get no source of randomness, and must repeat themselves. */
  static Drawing repeatable(Grammar grammar) {
    return new Drawing(grammar, new Random(0), Refusals.unlimited(), 0, true);
  }

  @Override
  Draft term(Form slot, Draft draft, Scope scope) {
    return draft.isHole()
        ? draw(draft.form, draft.budget, scope, grammar.available(scope.names()))
        : draft;
  }

  /**
   * A term that fails a constraint that had to wait is drawn again on its own. The pattern as it
   * stood guides that, since few large terms would pass a type checker unguided.
   */
  @Override
  Draft wholePattern(Form binder, Draft draft, Scope scope) {
    Draft pattern = pattern(draft, View.ofUnbuilt(scope));
    for (int tries = 0; grammar.hasScopedConstraints; tries++) {
      Draft breach = Breach.find(binder, pattern, scope).orElse(null);
      if (breach == null) {
        break;
      }
      if (breach.form.kind != Kind.EMBED || tries == LOCAL_TRIES) {
        throw Rejection.byScopedConstraint(breach.form);
      }
      Draft again = breach.with(0, Draft.hole(breach.form.slot(0), breach.nodes));
      pattern =
          pattern(
              pattern.replacing(part -> part == breach ? again : part),
              View.ofBuilt(binder, pattern, scope));
    }
    return pattern;
  }

  /** A term that is built, or a pattern that is not. Throws {@link Rejection} if it finds none. */
  Draft draw(Form form, int budget, Scope scope, long available) {
    steps -= form.kind == Kind.NODE ? 1 : 0;
    if (steps < 0 || depth > 2 * DEEP) {
      steps = -1;
      throw new Rejection("the search for a " + form.type + " did not end");
    }
    if (grammar.size(form, available) == Grammar.NONE) {
      throw new Rejection("no name was in scope for a " + form.type);
    }
    return switch (form.kind) {
      case LEAF ->
          form.leaf().draft(form, plain ? form.leaf().simplest(random) : form.leaf().next(random));
      case USE -> use(form, scope.names());
      case BINDER ->
          Draft.name(form, Name.fresh(sort(form), Chance.text(grammar, scope.names(), random)));
      case CHOICE -> choice(form, depth > DEEP ? 0 : budget, scope, available);
      case BIND -> bind(form, budget, scope, available);
      case ALT -> alternatives(form, budget, scope, available);
      case EMBED -> Draft.unbuilt(form, List.of(Draft.hole(form.slot(0), budget)));
      default -> {
        int count = form.isSequence() ? length(form, budget, available) : form.parts.size();
        int[] shares = share(form, count, budget, available);
        List<Draft> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          parts.add(draw(form.slot(i), shares[i], scope, grammar.availableIn(form, i, available)));
        }
        yield form.inPattern
            ? Draft.unbuilt(form, parts)
            : lengthening(form, parts, scope, available);
      }
    };
  }

  /** Builds a term. A list that is too short for the constructor grows, rather than go to waste. */
  private Draft lengthening(Form form, List<Draft> parts, Scope scope, long available) {
    for (int tries = 0; ; tries++) {
      try {
        return build(form, parts, scope);
      } catch (Rejection e) {
        List<Draft> lists =
            parts.stream()
                .filter(part -> part.form.isSequence() && part.parts.size() < part.form.maxLength)
                .toList();
        if (lists.isEmpty() || tries == CASE_TRIES) {
          throw e;
        }
        Draft list = pick(lists);
        List<Draft> longer = new ArrayList<>(list.parts);
        longer.add(draw(list.form.slot(0), 0, scope, available));
        parts.set(parts.indexOf(list), build(list.form, longer, scope));
      }
    }
  }

  private Draft choice(Form form, int budget, Scope scope, long available) {
    depth++;
    try {
      Form chosen = form;
      for (int tries = 0; ; tries++) {
        // A constructor may want more than the budget buys: a list that is not empty, say.
        int allowed = budget + tries / CASE_TRIES;
        chosen = tries % CASE_TRIES == 0 ? pickCase(form, allowed, scope, available) : chosen;
        try {
          return draw(chosen, allowed, scope, available);
        } catch (Rejection e) {
          if (tries == LOCAL_TRIES || steps < 0) {
            throw e;
          }
        }
      }
    } finally {
      depth--;
    }
  }

  private Form pickCase(Form choice, int budget, Scope scope, long available) {
    int affordable = Math.max(budget, grammar.size(choice, available));
    double[] upTo = new double[choice.parts.size()];
    double total = 0;
    for (int i = 0; i < upTo.length; i++) {
      Form node = choice.parts.get(i);
      if (grammar.size(node, available) <= affordable) {
        total += choice.weights.get(i) * appeal(node, budget, scope.names());
      }
      upTo[i] = total;
    }
    return choice.parts.get(Chance.index(upTo, random));
  }

  /** Favours cases that spend the budget, binders near the top, and variables below them. */
  private static double appeal(Form node, int budget, List<Name<?>> bound) {
    boolean grows = node.grows();
    double appeal = budget > 2 && !grows ? 0.2 / budget : 1;
    // With one node to spend, a case that could grow would hold only empty containers.
    appeal *= budget <= 1 && grows ? 0.2 : 1;
    for (Form part : node.parts) {
      if (part.kind == Kind.USE && bound.stream().anyMatch(part::accepts)) {
        return budget <= 1 ? 5 : appeal * (grows ? 2 : 5);
      } else if (part.kind == Kind.BIND && bound.isEmpty()) {
        return appeal * 2;
      }
    }
    return appeal;
  }

  private Draft bind(Form form, int budget, Scope scope, long available) {
    for (int tries = 0; ; tries++) {
      int allowed = budget + tries / 2;
      try {
        int[] shares = share(form, form.parts.size(), allowed, available);
        Draft pattern = draw(form.slot(0), shares[0], scope, available);
        if (form.parts.size() == 1) {
          return binder(Draft.unbuilt(form, List.of(pattern)), scope);
        }
        Form body = form.slot(1);
        int left = Math.max(shares[1], allowed - pattern.nodes);
        // A pattern that binds too little may leave the body with no small value.
        if (tries == LOCAL_TRIES
            || grammar.size(body, grammar.available(pattern.extend(scope.names()))) <= shares[1]) {
          return binder(Draft.unbuilt(form, List.of(pattern, Draft.hole(body, left))), scope);
        }
      } catch (Rejection e) {
        if (tries == LOCAL_TRIES || steps < 0) {
          throw e;
        }
      }
    }
  }

  /** A later alternative is drawn until it can bind the first one's names, or else is its like. */
  private Draft alternatives(Form form, int budget, Scope scope, long available) {
    int count = random.nextInt(4) == 0 ? 1 : Math.max(2, length(form, budget, available));
    int share = budget / count;
    Draft first = draw(form.slot(0), share, scope, available);
    List<Name<?>> names = first.binders();
    List<Draft> parts = new ArrayList<>(List.of(first));
    while (parts.size() < count) {
      Draft next = first;
      for (int tries = 0; tries < CASE_TRIES && next == first; tries++) {
        Draft drawn = draw(form.slot(0), share, scope, available);
        next = Alternatives.canBind(drawn, names) ? drawn : first;
      }
      Collections.shuffle(names, random);
      parts.add(Alternatives.binding(next, names));
    }
    return Draft.unbuilt(form, parts);
  }

  private int length(Form sequence, int budget, long available) {
    int each = grammar.size(sequence.slot(0), available);
    int longest = Math.min(sequence.maxLength, 3 + budget / 8);
    longest = each == 0 ? longest : Math.min(longest, budget / each);
    boolean empty = longest <= 0 || random.nextInt(sequence.maxLength == 1 ? 3 : 8) == 0;
    return empty ? 0 : 1 + random.nextInt(longest);
  }

  /** Gives each part its least size, and cuts up the rest among those that can use it. */
  private int[] share(Form form, int count, int budget, long available) {
    int[] shares = new int[count];
    List<Integer> growing = new ArrayList<>();
    int spare = form.kind == Kind.NODE ? budget - 1 : budget;
    for (int i = 0; i < count; i++) {
      shares[i] = grammar.size(form.slot(i), grammar.availableIn(form, i, available));
      spare -= shares[i];
      if (form.slot(i).grows()) {
        growing.add(i);
      }
    }
    Collections.shuffle(growing, random);
    for (int i = 0; i < growing.size() && spare > 0; i++) {
      int others = growing.size() - 1 - i;
      int taken = others == 0 ? spare : random.nextInt(2 * spare / (others + 1) + 1);
      shares[growing.get(i)] += taken;
      spare -= taken;
    }
    return shares;
  }

  /** Most refusals are of a leaf, so the leaves are drawn again before anything larger is. */
  @Override
  Draft build(Form form, List<Draft> parts, Scope scope) {
    List<Draft> current = parts;
    for (int tries = 0; ; tries++) {
      try {
        Draft built = Draft.build(form, current, scope);
        refusals.accepted(form);
        return built;
      } catch (Rejection e) {
        if (--steps < 0
            || tries == LOCAL_TRIES
            || parts.stream().allMatch(part -> part.leaf == null)) {
          refusals.refused(form, e);
          throw e;
        }
        current = parts.stream().map(part -> part.leaf == null ? part : redraw(part.form)).toList();
      }
    }
  }

  /** A constructor that refuses most values of a type tends to accept the simple ones. */
  private Draft redraw(Form form) {
    Shrinkable<?> drawn = form.leaf().next(random);
    List<? extends Shrinkable<?>> simpler =
        random.nextBoolean() ? List.of() : drawn.shrink().limit(SIMPLE_LEAVES).toList();
    return form.leaf().draft(form, simpler.isEmpty() ? drawn : pick(simpler));
  }

  private Draft use(Form form, List<Name<?>> bound) {
    List<Name<?>> inner = bound.stream().filter(form::accepts).toList();
    List<Name<?>> free = grammar.freeNames.stream().filter(form::accepts).toList();
    if (inner.isEmpty() || (!free.isEmpty() && random.nextInt(5) == 0)) {
      return Draft.name(form, pick(free));
    }
    return Draft.name(form, random.nextInt(4) == 0 ? inner.get(inner.size() - 1) : pick(inner));
  }

  private Class<?> sort(Form binder) {
    return binder.isOfAnySort() ? pick(grammar.sorts) : binder.sort();
  }

  private <E> E pick(List<E> options) {
    return Chance.oneOf(options, random);
  }
}
