package dev.unbound.internal.ops;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.binder.Wide;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.walk.Outline;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The free names of a term, in order of first occurrence. Beside a wide binder this is a view, so
 * that asking for it, its size or a member costs one layer; the order is found when it is iterated.
 */
public final class FreeNames extends AbstractSet<Name<?>> {
  /** The binder with the most names, if any is wide. */
  private final @Nullable Wide widest;

  /** The names that it lacks. */
  private final Set<Name<?>> others;

  private final Supplier<Set<Name<?>>> ordered;

  private FreeNames(List<Object> layer, @Nullable Wide widest, Set<Name<?>> others) {
    this.widest = widest;
    this.others = others;
    this.ordered = Suppliers.memoize(() -> inOrder(layer));
  }

  /** An unmodifiable set. */
  public static Set<Name<?>> of(Object term) {
    return ofLayer(Outline.of(term, Comparison::arrange, false));
  }

  /** Of the {@link Outline} of a layer, with its sets and maps in sorted order. */
  public static Set<Name<?>> ofLayer(List<Object> layer) {
    Settler settler = new Settler();
    Set<Name<?>> names = new LinkedHashSet<>();
    Wide widest = null;
    boolean inOrder = true;
    for (Object item : layer) {
      if (item instanceof Name<?> name) {
        names.add(name);
        continue;
      }
      Closure closure = settler.settled((Bind<?, ?>) item);
      if (closure.size() == 0) {
        continue;
      }
      inOrder &= closure instanceof Narrow && !closure.template.has(Template.UNRANKED);
      if (closure instanceof Wide wide && (widest == null || wide.size() > widest.size())) {
        closure = widest;
        widest = wide;
      }
      if (closure != null) {
        names.addAll(closure.names());
      }
    }
    if (widest != null) {
      names.removeIf(widest::holds);
    }
    return Collections.unmodifiableSet(inOrder ? names : new FreeNames(layer, widest, names));
  }

  /** Those of some names that are among the free names of a term, at the cost of the fewer. */
  public static List<Name<?>> among(Set<Name<?>> names, Set<Name<?>> free) {
    return names.size() <= free.size()
        ? names.stream().filter(free::contains).toList()
        : free.stream().filter(names::contains).toList();
  }

  /** A view of those of one sort, which is as quick to ask for a member as the whole. */
  public static <S> Set<Name<S>> ofSort(Class<?> sort, Set<Name<?>> names) {
    Supplier<List<Name<S>>> listed = Suppliers.memoize(() -> Names.<S>ofSort(sort, names));
    return Collections.unmodifiableSet(
        new AbstractSet<Name<S>>() {
          @Override
          public boolean contains(@Nullable Object object) {
            return object instanceof Name<?> name && names.contains(name) && name.sort() == sort;
          }

          @Override
          public int size() {
            return listed.get().size();
          }

          @Override
          public Iterator<Name<S>> iterator() {
            return listed.get().iterator();
          }
        });
  }

  @Override
  public boolean contains(@Nullable Object object) {
    return object instanceof Name<?> name
        && (others.contains(name) || (widest != null && widest.holds(name)));
  }

  @Override
  public int size() {
    return others.size() + (widest == null ? 0 : widest.nameCount());
  }

  @Override
  public Iterator<Name<?>> iterator() {
    return ordered.get().iterator();
  }

  private Set<Name<?>> inOrder(List<Object> layer) {
    Set<Name<?>> missing = new HashSet<>(others);
    if (widest != null) {
      missing.addAll(widest.names());
    }
    Set<Name<?>> found = new LinkedHashSet<>();
    Set<Object> values = Sets.newIdentityHashSet();
    Settler settler = new Settler();
    Levels levels = new Levels();
    int level = 0;
    List<Object> pending = new ArrayList<>(Lists.reverse(layer));
    while (!missing.isEmpty()) {
      Object item = pending.remove(pending.size() - 1);
      List<Object> inside = List.of();
      if (item instanceof Name<?> name) {
        if (missing.remove(name)) {
          found.add(name);
        }
      } else if (item instanceof Bind<?, ?> bind) {
        Closure closure = settler.settled(bind);
        if (!closure.template.has(Template.UNRANKED)) {
          inside = closure.entriesInOrder(missing);
        } else if (closure.anyOf(missing) != null) {
          Opener opener = new Opener(closure, levels.from(level, closure.template.binders.length));
          level += closure.template.binders.length;
          inside = List.of(opener.pattern(), opener.body());
        }
      } else if (values.add(item)) {
        inside = Outline.of(item, Comparison::arrange, true);
      }
      pending.addAll(Lists.reverse(inside));
    }
    return found;
  }
}
