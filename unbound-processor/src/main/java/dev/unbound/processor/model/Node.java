package dev.unbound.processor.model;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * One record. Not public API.
 *
 * @param target its methods
 * @param tag its position in the hierarchy
 * @param components its components, in order
 * @param sort the sort whose variable case it is
 * @param ownToString whether it declares {@code toString}
 * @param calledDirectly whether its methods are called other than after a test of the class, so
 *     that they must expect null
 */
public record Node(
    Target target,
    int tag,
    List<Component> components,
    Optional<TypeElement> sort,
    boolean ownToString,
    boolean calledDirectly) {

  /** Whether mapping can ever change it. */
  public boolean hasChildren() {
    return components.stream().anyMatch(c -> c.access() != Component.Access.NONE);
  }

  /** Whether its methods call generated methods, and so must watch the depth of the stack. */
  public boolean recurses() {
    return components.stream().anyMatch(c -> c.callee().isPresent());
  }
}
