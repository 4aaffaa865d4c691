package dev.unbound.hooks;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The code generated for one {@code @Syntax} type and all its permitted subtypes.
 *
 * <p>{@link #map}, {@link #equal} and {@link #hash} are the fast paths. {@link #parts} and {@link
 * #make} serve every other operation, and the fast ones too once a term is too deep for the
 * thread's stack.
 */
public abstract class Derived {
  /** The version of the core, which the processor reads while compiling. */
  public static final String VERSION = "0.2.0";

  /**
   * Followed by the binary name of an adapted class, the resource that holds the binary name of a
   * generated class that has its adapter. Only the 0.1.0 processor writes it.
   */
  public static final String ADAPTER_INDEX = "META-INF/unbound/adapters/";

  /**
   * The directory with a resource for each generated class that has adapters. It has that class's
   * binary name, and holds that of each adapted class, one a line.
   */
  public static final String ADAPTED_CLASSES = "META-INF/unbound/adapted/";

  private static final ClassValue<AtomicReference<@Nullable Derived>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Derived> computeValue(Class<?> generated) {
          return new AtomicReference<>();
        }
      };

  private final String version;

  private final ClassValue<Integer> tags =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return cases().stream().map(Case::type).toList().indexOf(type);
        }
      };

  /** Takes the version of the processor that wrote the subclass. */
  protected Derived(String version) {
    this.version = version;
  }

  /**
   * Called by a generated class's initialiser, which starts no other. The core then needs no
   * reflective access to the user's module, and no two generated classes wait for each other.
   */
  protected static void register(Derived code) {
    REGISTERED.get(code.getClass()).set(code);
  }

  /** The instance that an initialised generated class registered, or null. */
  public static @Nullable Derived registeredBy(Class<?> generated) {
    return REGISTERED.get(generated).get();
  }

  /**
   * The binary name of the class generated for a type: {@code p.Outer$My_Expr} gives {@code
   * p.Outer_My_1Expr_Unbound}. No two types share one, as no identifier starts with a digit.
   */
  public static String nameFor(String binaryName) {
    int simple = binaryName.lastIndexOf('.') + 1;
    return binaryName.substring(0, simple)
        + binaryName.substring(simple).replace("_", "_1").replace('$', '_')
        + "_Unbound";
  }

  /** The version of the processor that wrote this class. */
  public final String version() {
    return version;
  }

  /** The position of a node's record in {@link #cases}; -1 for null or an enum constant. */
  protected final int tagOf(@Nullable Object node) {
    return node == null ? -1 : tags.get(node.getClass());
  }

  /** The hierarchy's records, sorted by name. A record's position is its tag. */
  public abstract List<Case> cases();

  /** An {@code Adapter} for each class that the {@code @Syntax} annotation adapts. */
  public Map<Class<?>, Object> adapters() {
    return Map.of();
  }

  /** Rebuilds a node from its mapped components, or returns it where none changed. */
  public abstract Object map(Object node, Mapper mapper, int room);

  /** Whether a node of this hierarchy is alpha-equivalent to any other object. */
  public abstract boolean equal(Object a, Object b, Matcher matcher, int room);

  /** Gives a hasher the node's tokens. False if it cannot, as with the code of 0.1.0. */
  public boolean hash(Object node, Hasher hasher, int room) {
    return false;
  }

  /** A new array of all the components of a node, in order, with primitives boxed. */
  public abstract @Nullable Object[] parts(int tag, Object node);

  /** The inverse of {@link #parts}. */
  public abstract Object make(int tag, @Nullable Object[] parts);
}
