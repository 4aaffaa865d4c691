package dev.unbound.processor.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks the adapters of one compilation. */
final class AdapterChecks {
  /** An adapter serves subclasses too, and these have subclasses that the library knows. */
  private static final Set<String> TOO_GENERAL =
      Set.of(
          "java.io.Serializable",
          "java.lang.CharSequence",
          "java.lang.Comparable",
          "java.lang.Enum",
          "java.lang.Iterable",
          "java.lang.Number",
          "java.lang.Object",
          "java.lang.Record");

  private static final Set<String> UNCHECKED =
      Set.of("java.lang.RuntimeException", "java.lang.Error");

  /** By qualified name, since elements do not outlive their round. */
  private final Map<String, String> adapterOf = new HashMap<>();

  private final Supplier<List<Adaptation>> earlier;

  /** Takes the adapters that earlier compilations into the same output listed. */
  AdapterChecks(Supplier<List<Adaptation>> earlier) {
    this.earlier = earlier;
  }

  void check(
      TypeElement root,
      List<Adaptation> listed,
      Visibility visibility,
      Consumer<Problem> problems) {
    if (adapterOf.isEmpty() && !listed.isEmpty()) {
      for (Adaptation entry : earlier.get()) {
        entry
            .adapted()
            .ifPresent(c -> adapterOf.putIfAbsent(Mirrors.name(c), Mirrors.name(entry.adapter())));
      }
    }
    Set<TypeElement> adaptedHere = new HashSet<>();
    for (Adaptation entry : listed) {
      Optional<String> flaw = flawOfAdapter(entry.adapter(), visibility).or(() -> flawOfUse(entry));
      if (flaw.isPresent()) {
        String message = entry.adapter().getSimpleName() + " " + flaw.get();
        problems.accept(Problem.at(root, Tag.MALFORMED_ADAPTER, message).onEntry(entry.value()));
        continue;
      }
      TypeElement adapted = entry.adapted().orElseThrow();
      visibility.check(entry.adapter(), root).ifPresent(problems);
      visibility.check(adapted, root).ifPresent(problems);
      String name = Mirrors.name(entry.adapter());
      String first = adapterOf.computeIfAbsent(Mirrors.name(adapted), key -> name);
      if (!adaptedHere.add(adapted) || !first.equals(name)) {
        String message =
            "%s adapts %s, for which %s is already listed. A class has one adapter: keep one."
                .formatted(name, adapted.getSimpleName(), first);
        problems.accept(Problem.at(root, Tag.DUPLICATE_ADAPTER, message).onEntry(entry.value()));
      }
    }
  }

  private static Optional<String> flawOfAdapter(TypeElement adapter, Visibility visibility) {
    if (adapter.getKind().isInterface()
        || adapter.getKind() == ElementKind.ENUM
        || adapter.getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.of("cannot be made with 'new'. List a concrete class.");
    }
    if (adapter.getKind() == ElementKind.CLASS
        && adapter.getNestingKind() == NestingKind.MEMBER
        && !adapter.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("is an inner class. Declare it 'static'.");
    }
    // The default constructor of a hidden class is hidden too, and that has an error of its own.
    boolean constructible =
        !visibility.allows(adapter)
            || Lombok.addsPlainConstructor(adapter)
            || ElementFilter.constructorsIn(adapter.getEnclosedElements()).stream()
                .anyMatch(c -> visibility.allows(c) && isPlain(c));
    return constructible
        ? Optional.empty()
        : Optional.of(
            "needs a constructor that has no parameters, throws no checked exception, and is"
                + " visible from this package.");
  }

  private static boolean isPlain(ExecutableElement constructor) {
    return constructor.getParameters().isEmpty()
        && constructor.getTypeParameters().isEmpty()
        && constructor.getThrownTypes().stream()
            .flatMap(Mirrors::mentioned)
            .allMatch(thrown -> Mirrors.inherits(thrown, UNCHECKED::contains));
  }

  private static Optional<String> flawOfUse(Adaptation entry) {
    if (entry.adapted().isEmpty()) {
      return Optional.of(
          "does not say which class it adapts. Name a class, as in Adapter<Box<?>>.");
    }
    TypeElement adapted = entry.adapted().get();
    String adapts = "adapts " + adapted.getSimpleName();
    if (Family.isSyntax(adapted)
        || Known.KINDS.containsKey(Mirrors.name(adapted))
        || Known.isJdkValue(adapted)
        || adapted.getKind() == ElementKind.ENUM) {
      return Optional.of(adapts + ", whose treatment the library fixes. Remove the adapter.");
    }
    if (TOO_GENERAL.contains(Mirrors.name(adapted))) {
      return Optional.of(
          adapts + ", which covers classes that the library knows. Adapt a narrower class.");
    }
    if (Known.isJdk(adapted) && Known.isContainer(adapted)) {
      return Optional.of(
          adapts + ", a collection of the JDK. Use List, Set or Map, which need no adapter.");
    }
    return Optional.empty();
  }
}
