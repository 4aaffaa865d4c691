package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Heir;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Slots;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.binder.Wide;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.ops.Hashing.Frame;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.walk.Task;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link Hashing} the tokens of binders and the values of names, which are the same whatever
 * form a binder has. A narrow or closed template keeps its hash, and so does an outermost wide
 * closure.
 */
final class BinderHashing {
  private static final int BINDER = Bind.class.getName().hashCode();

  private final Hashing layer;
  private final Settler settler = new Settler();
  private final Levels levels = new Levels();

  BinderHashing(Hashing layer) {
    this.layer = layer;
  }

  void addValue(Name<?> name, Frame at, long factor) {
    if (!Slots.isSlot(name)) {
      int level = levels.of(name);
      if (level < 0) {
        at.sum().addFree(name, factor);
      } else {
        at.sum().addBound(level, factor);
      }
    } else if (Slots.isOwn(name)) {
      at.sum().addBound(at.base() + Slots.index(name), factor);
    } else {
      at.sum().addSlot(Slots.index(name), factor);
    }
  }

  /** The order of its names counts for nothing where it may follow the names around it. */
  Object add(SetShell set, Frame at, int room) {
    Bind<?, ?> bind = Shells.bind(set);
    Heir heir = Binders.heir(bind);
    if (Shells.form(set).stable
        && heir != null
        && heir.isPlain()
        && !heir.template().has(Template.TERM_KEYS)) {
      return add(bind, at, room);
    }
    // A key may be made anew each time, so it is the binder that is remembered.
    return layer.once(
        settler.settled(bind),
        at,
        frame -> {
          Frame apart = frame.apart();
          return Task.then(
              add(SetBinders.key(set), apart, room),
              done -> {
                if (apart.sum().keyedByTerms) {
                  frame.sum().appendShape(apart.sum());
                } else {
                  frame.sum().append(apart.sum());
                }
                return frame;
              });
        });
  }

  Object add(Bind<?, ?> bind, Frame at, int room) {
    byte[] codes = Binders.codes(bind);
    if (codes != null) {
      return inner(Binders.template(bind), codes, at, room);
    }
    Heir heir = Binders.heir(bind);
    if (heir != null && heir.isPlain()) {
      Object pending = contents(heir.template(), at.sum(), at.level(), room);
      return pending instanceof Task ? Task.then(pending, done -> link(heir, at)) : link(heir, at);
    }
    Closure closure = settler.settled(bind);
    if (!(closure instanceof Wide wide)) {
      return closure(closure, at, room);
    }
    if (at.level() > 0) {
      return wide(wide, at, room);
    }
    Frame apart = at.apart();
    return Task.then(
        wide.hashed != null
            ? at
            : Task.then(wide(wide, apart, room), done -> wide.hashed = apart.sum()),
        done -> {
          at.sum().append((Polynomial) requireNonNull(wide.hashed));
          return at;
        });
  }

  /** As {@link #closure}, for the commonest kind, without making one. */
  private Object inner(Template template, byte[] codes, Frame at, int room) {
    if (template.hashed() instanceof Polynomial known) {
      return apply(known, template, codes, at);
    }
    Polynomial run = new Polynomial(codes.length);
    Object pending = contents(template, run, 0, room);
    return pending instanceof Task
        ? Task.then(pending, done -> apply(run, template, codes, at))
        : apply(run, template, codes, at);
  }

  private Object apply(Polynomial run, Template template, byte[] codes, Frame at) {
    template.keepHashed(run);
    for (int i = 0; i < codes.length; i++) {
      addValue(Slots.ofCode(codes[i]), at, at.sum().here(run, i));
    }
    at.sum().appendTemplate(run, at.level());
    return at;
  }

  /** An heir was hashed in place, with its slots as they are. This binds those of its links. */
  private static Object link(Heir heir, Frame at) {
    for (int i = 0; i < heir.slots().size(); i++) {
      int level = at.base() + Slots.index((Name<?>) heir.entries().get(i));
      at.sum().bindSlot(Slots.index(heir.slots().get(i)), level);
    }
    return at;
  }

  /** Terms among the entries move the positions of all that follows, so such a binder is opened. */
  private Object wide(Wide wide, Frame at, int room) {
    Template template = wide.template;
    if (wide.isPlain()) {
      return closure(wide, at, room);
    }
    return layer.once(
        wide,
        at,
        frame -> {
          Opener opener = new Opener(wide, levels.from(at.level(), template.binders.length));
          Object pattern = template.pattern == null ? null : opener.pattern();
          return contents(template, pattern, opener.body(), frame.sum(), at.level(), room);
        });
  }

  private Object closure(Closure closure, Frame at, int room) {
    if (closure.template.hashed() instanceof Polynomial known) {
      return apply(known, closure, at);
    }
    Polynomial run = new Polynomial(closure.slotLimit());
    Object pending = contents(closure.template, run, 0, room);
    return pending instanceof Task
        ? Task.then(pending, done -> keep(run, closure, at))
        : keep(run, closure, at);
  }

  private Object keep(Polynomial run, Closure closure, Frame at) {
    if (closure instanceof Narrow || closure.size() == 0) {
      closure.template.keepHashed(run);
    }
    return apply(run, closure, at);
  }

  private Object apply(Polynomial template, Closure closure, Frame at) {
    Polynomial sum = at.sum();
    if (closure instanceof Wide wide) {
      wide.forEach(
          (slot, name) -> addValue((Name<?>) name, at, sum.here(template, Slots.index(slot))));
    } else {
      for (int i = 0; i < closure.size(); i++) {
        addValue(((Narrow) closure).name(i), at, sum.here(template, i));
      }
    }
    sum.appendTemplate(template, at.level());
    return at;
  }

  private Object contents(Template template, Polynomial sum, int level, int room) {
    return contents(template, template.pattern, template.body, sum, level, room);
  }

  private Object contents(
      Template template,
      @Nullable Object pattern,
      Object body,
      Polynomial sum,
      int level,
      int room) {
    int token = BINDER;
    for (Name<?> binder : template.binders) {
      token += Names.mix(1, Names.stem(binder).sort.hash);
    }
    sum.addToken(token);
    Frame inside = new Frame(sum, level, level + template.binders.length);
    if (pattern != null && layer.add(pattern, inside, room - 1) instanceof Task rest) {
      return Task.then(rest, done -> layer.add(body, inside, Hashing.ROOM));
    }
    return body == template.body && template.code != null && room > 1
        ? layer.add(body, template.code, inside, room - 1)
        : layer.add(body, inside, room - 1);
  }
}
