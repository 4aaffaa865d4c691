package dev.unbound.internal;

import com.google.common.collect.Sets;
import dev.unbound.Name;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache with a value for each class, which keeps no class loader from being collected.
 *
 * <p>A {@link ClassValue} lives as long as its class, and any object of the library's keeps the
 * library's loader. So a value goes on its class only where that class needs the library anyway.
 * Any other class, such as {@code String}, gets a weak reference, which is an object of the JDK's.
 *
 * <p>A class never has two values that are in use at once, unless {@link #forget} is called.
 */
public abstract class PerClass<V> {
  private static final @Nullable ClassLoader LIBRARY = PerClass.class.getClassLoader();

  /** A {@code V}, or a weak reference to one. A holder for the first would cost every look-up. */
  private final ClassValue<Object> values =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
          return entryFor(type);
        }
      };

  /** The references that classes hold. It is also the lock for the fields below. */
  private final Set<WeakReference<?>> references = Collections.newSetFromMap(new WeakHashMap<>());

  /** The values of classes that outlive the library. */
  private final Set<V> kept = Sets.newIdentityHashSet();

  private long timesForgotten;

  /** May run more than once for a class. What it throws is not remembered. */
  protected abstract V compute(Class<?> type);

  /**
   * Whether a value may be dropped by {@link #forget}, or as soon as nothing else holds it. One
   * that refers to a third class loader must be.
   */
  protected boolean isProvisional(Class<?> type, V value) {
    return false;
  }

  public final V get(Class<?> type) {
    Object entry = values.get(type);
    if (entry.getClass() != WeakReference.class) {
      return Casts.restore(entry);
    }
    Object value = ((WeakReference<?>) entry).get();
    return value != null ? Casts.restore(value) : renew(type, entry);
  }

  private V renew(Class<?> type, Object cleared) {
    synchronized (references) {
      // Only once, or a slow thread would remove the entry that a quick one has since made.
      if (references.remove(cleared)) {
        values.remove(type);
      }
    }
    return get(type);
  }

  /** Has the provisional values computed again, those that are being computed now included. */
  public final void forget() {
    synchronized (references) {
      timesForgotten++;
      references.forEach(WeakReference::clear);
    }
  }

  private Object entryFor(Class<?> type) {
    long before;
    synchronized (references) {
      before = timesForgotten;
    }
    V value = compute(type);
    boolean lasting = !isProvisional(type, value);
    if (lasting && needsLibrary(type.getClassLoader())) {
      return value;
    }
    WeakReference<V> reference = new WeakReference<>(value);
    synchronized (references) {
      references.add(reference);
      if (timesForgotten != before) {
        reference.clear();
      } else if (lasting && outlives(type.getClassLoader(), LIBRARY)) {
        kept.add(value);
      }
    }
    return reference;
  }

  /** Whether a loader is the other, or one of its parents. Null is the bootstrap loader. */
  public static boolean outlives(@Nullable ClassLoader loader, @Nullable ClassLoader other) {
    return loader == other || (other != null && outlives(loader, other.getParent()));
  }

  private static boolean needsLibrary(@Nullable ClassLoader loader) {
    if (outlives(LIBRARY, loader)) {
      return true;
    }
    try {
      // In a graph of loaders, such as OSGi's, one may use another that is not its parent.
      return !outlives(loader, LIBRARY)
          && Class.forName(Name.class.getName(), false, loader).getClassLoader() == LIBRARY;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
