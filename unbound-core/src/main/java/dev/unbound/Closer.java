package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles a whole nest of named binders in one pass, turning their names into indices. */
final class Closer extends Rebuilder {
  /** Up to this many names in scope, a scan is quicker than a hash table. */
  private static final int SCAN_LIMIT = 16;

  /** One name in scope. */
  private static final class Binding {
    final Name<?> name;
    final Frame frame;
    final int position;
    final @Nullable Binding previous;

    /** While there is a table: the binding of the same name that this one hides. */
    @Nullable Binding hidden;

    Binding(Name<?> name, Frame frame, int position, @Nullable Binding previous) {
      this.name = name;
      this.frame = frame;
      this.position = position;
      this.previous = previous;
    }
  }

  private final Object token = new Object();
  private @Nullable Binding innermost;
  private int inScope;
  private @Nullable Map<Name<?>, Binding> table;
  private int filter;
  private long oldest = Long.MAX_VALUE;

  /** Changes whenever the names in scope do. */
  private int epoch;

  Task close(Bind<?, ?> bind, Named named) {
    named.visitor = token;
    return new Frame(bind, named);
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    if (bind.state() instanceof Named named) {
      if (named.visitor != token) {
        return close(bind, named);
      }
      // Met a second time, it is shared. It is settled on its own, where it stands, so that it is
      // not unfolded.
      bind.markHeavy();
    }
    return super.binder(bind);
  }

  @Override
  Object occurrence(Object node, Name<?> name) {
    sharing.count();
    int index = indexOf(name);
    if (index < 0) {
      summary.add(name);
      return name;
    }
    summary.addIndex(index);
    return name.stem().sort.boundVariable(node, index);
  }

  @Override
  Object replacement(Name<?> name) {
    int index = indexOf(name);
    return index < 0 ? name : Name.index(index);
  }

  @Override
  boolean mayChange(Settled settled) {
    return settled.mayHold(filter, oldest);
  }

  @Override
  long context() {
    return ((long) epoch << Integer.SIZE) | depth;
  }

  /** The index that a name gets here, or -1 if it is bound already or stays free. */
  private int indexOf(Name<?> name) {
    if (name.isBound()) {
      return -1;
    }
    Binding binding = table == null ? innermost : table.get(name);
    while (binding != null) {
      if (binding.name.equals(name)) {
        int position = binding.frame.resolve(binding);
        if (position >= 0) {
          return depth - 1 - (binding.frame.base + position);
        }
      }
      binding = table == null ? binding.previous : binding.hidden;
    }
    return -1;
  }

  private void push(Name<?> name, Frame frame, int position) {
    innermost = new Binding(name, frame, position, innermost);
    filter |= Summary.filterOf(name);
    oldest = Math.min(oldest, name.id);
    if (table != null) {
      innermost.hidden = table.put(name, innermost);
    } else if (++inScope > SCAN_LIMIT) {
      table = new HashMap<>();
      Deque<Binding> outermostFirst = new ArrayDeque<>();
      for (Binding binding = innermost; binding != null; binding = binding.previous) {
        outermostFirst.push(binding);
      }
      for (Binding binding : outermostFirst) {
        binding.hidden = table.put(binding.name, binding);
      }
    }
  }

  private void pop(Frame frame) {
    while (innermost != null && innermost.frame == frame) {
      if (table == null) {
        inScope--;
      } else if (innermost.hidden == null) {
        table.remove(innermost.name);
      } else {
        table.put(innermost.name, innermost.hidden);
      }
      innermost = innermost.previous;
    }
  }

  /** Closes one named binder: first the terms embedded in its pattern, then its body. */
  private final class Frame extends Task {
    private final Bind<?, ?> bind;
    private final Named named;
    private final Summary outer = summary;
    private final int outerFilter = filter;
    private final long outerOldest = oldest;
    private final int base = depth;
    private final @Nullable Object[] terms;
    private int current = -1;
    private boolean pushed;
    private boolean used;

    Frame(Bind<?, ?> bind, Named named) {
      this.bind = bind;
      this.named = named;
      this.terms = named.layout == null ? Shape.NO_PARTS : named.layout.terms.clone();
    }

    /** Which of this pattern's binders the name refers to here, or -1 if none is visible. */
    int resolve(Binding binding) {
      if (current < terms.length) {
        return requireNonNull(named.layout).resolve(binding.name, current);
      }
      used = true;
      return binding.position;
    }

    @Override
    boolean step(@Nullable Object answer) {
      epoch++;
      if (current < 0) {
        summary = new Summary(named.arity());
        depth += named.arity();
      } else if (current < terms.length) {
        terms[current] = answer;
      } else {
        return finish(leave(requireNonNull(answer)));
      }
      boolean inBody = ++current == terms.length;
      // Not before they can be seen, or look-ups in nested definitions would pass them all.
      if (!pushed && (inBody || requireNonNull(named.layout).seesBinders(current))) {
        pushed = true;
        pushBinders();
      }
      return inBody ? ask(Closer.this, named.body, named.code) : ask(Closer.this, terms[current]);
    }

    private void pushBinders() {
      Layout layout = named.layout;
      if (layout == null) {
        push(requireNonNull(named.name), this, 0);
        return;
      }
      for (int i = 0; i < layout.binders.length; i++) {
        if (!layout.isShadowed(i)) {
          push(layout.binders[i], this, i);
        }
      }
    }

    private Bind<?, ?> leave(Object body) {
      int flags = used ? Summary.USED : 0;
      Layout layout = named.layout;
      Settled settled;
      if (layout == null) {
        settled = Settled.of(requireNonNull(named.name), body, named.code, summary, flags);
      } else {
        Object pattern = layout.rebuild(Layout.placeholders(layout.binders.length), terms);
        settled = Settled.of(pattern, Layout.plain(layout.binders), body, summary, flags);
      }
      pop(this);
      filter = outerFilter;
      oldest = outerOldest;
      depth = base;
      summary = outer;
      outer.add(settled);
      if (!settled.isClosed()) {
        return new Bind<>(settled);
      }
      // It uses no name from around it, so whoever shares it can share the work as well.
      bind.settleAs(settled);
      return bind;
    }
  }
}
