package dev.unbound.internal.shape;

import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/** A user's record, handled by its generated code. */
public final class RecordShape extends Shape {
  private static final int SHARED_VARIABLES = 128;

  public final Derived code;
  public final boolean ownToString;

  /** Which part is the name of a variable case, or -1. */
  public final int variable;

  /** Whether it is a variable with other traversed components, which substitution drops. */
  public final boolean annotated;

  private final int tag;
  private final char[] roles;
  private final boolean unchecked;
  private final boolean flat;

  /** Whether substituting such a node is the same as renaming to its name. */
  private final boolean standsForName;

  /** A cache of immutable values, so a race only repeats work. */
  private final @Nullable Object[] sharedVariables;

  /** A supertype that has passed, since a top-down pass asks at every node. */
  private @Nullable Class<?> visited;

  /** With {@code alone}, no sort of which the record is a value has another variable case. */
  RecordShape(Derived code, int tag, Case description, boolean alone) {
    super(Kind.NODE, description.type());
    this.code = code;
    this.tag = tag;
    String letters = description.roles();
    this.roles = letters.toCharArray();
    this.ownToString = description.ownToString();
    this.variable = letters.indexOf(Case.VARIABLE);
    this.unchecked = letters.indexOf(Case.UNCHECKED) >= 0;
    this.flat = !unchecked && letters.indexOf(Case.TERM) < 0;
    this.annotated = variable >= 0 && !flat;
    boolean onlyAName = variable >= 0 && roles.length == 1;
    this.standsForName = onlyAName && alone;
    this.sharedVariables = onlyAName ? new Object[SHARED_VARIABLES] : NO_PARTS;
  }

  /** The name, if putting it in place of a variable's name gives the value; else the value. */
  public static Object nameOrValue(Object value) {
    return Shapes.of(value) instanceof RecordShape shape
            && shape.standsForName
            && shape.parts(value)[0] instanceof Name<?> name
        ? name
        : value;
  }

  /**
   * A variable like {@code node} that all terms share, if it is nothing but a name; otherwise the
   * name. Each number must always come with the same name.
   */
  public Object sharedVariable(Object node, int number, Name<?> name) {
    if (number < 0 || number >= sharedVariables.length) {
      return name;
    }
    Object shared = sharedVariables[number];
    if (shared == null) {
      shared = make(node, new Object[] {name});
      sharedVariables[number] = shared;
    }
    return shared;
  }

  @Override
  public @Nullable Object[] parts(Object node) {
    return code.parts(tag, node);
  }

  @Override
  public Object make(Object original, @Nullable Object[] parts) {
    try {
      return code.make(tag, parts);
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(
          "Cannot rebuild %s: a component was replaced by a value that its type cannot hold."
              .formatted(family.getName()),
          e);
    }
  }

  @Override
  public char role(int part) {
    return roles[part];
  }

  @Override
  public void checkVisitable(Class<?> type) {
    if (type != visited) {
      Shapes.checkVisitable(type);
      visited = type.isAssignableFrom(family) ? type : null;
    }
  }

  @Override
  public boolean isFlat() {
    return flat;
  }

  @Override
  public boolean hasUncheckedParts() {
    return unchecked;
  }
}
