package dev.unbound.processor.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks the annotated types of one compilation, and reports the errors. Not public API. */
public final class Checker {
  /** The annotations that the processor reads. */
  public static final Set<String> ANNOTATIONS = Set.of(Known.SYNTAX, Known.VARIABLE, Known.OPAQUE);

  /**
   * The outcome of a round.
   *
   * @param roots the annotated types that passed, sorted by name
   * @param declarations what was learnt about them
   */
  public record Passed(Set<TypeElement> roots, Declarations declarations) {}

  /** Where an annotated type is. Elements do not outlive their round; names do. */
  private record Address(String name, String module) implements Comparable<Address> {
    @Override
    public int compareTo(Address other) {
      return (module + "/" + name).compareTo(other.module + "/" + other.name);
    }
  }

  private final ProcessingEnvironment environment;
  private final String version;
  private final Sources sources;
  private final Reporter reporter;
  private final AdapterChecks adapterChecks;

  /** The annotated types not yet checked, each with what it was last waiting for. */
  private final SortedMap<Address, String> waiting = new TreeMap<>();

  /** Takes the processor's version, which is the oldest core that it accepts. */
  public Checker(ProcessingEnvironment environment, String version) {
    this.environment = environment;
    this.version = version;
    this.sources = new Sources(environment);
    this.reporter = new Reporter(environment.getMessager());
    this.adapterChecks = new AdapterChecks(() -> EarlierAdapters.find(environment, sources));
  }

  /** Checks the types of this round, and those that earlier rounds could not resolve. */
  public Passed check(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    sources.add(round.getRootElements());
    List<Problem> problems = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(annotated(Known.SYNTAX, annotations, round))) {
      if (find(addressOf(type)) != null) {
        waiting.put(addressOf(type), "");
      } else {
        String message =
            ("%s is in an implicitly declared class, which the code generated for it cannot name."
                    + " Declare the class, or move the type to a file of its own.")
                .formatted(type.getSimpleName());
        problems.add(Problem.at(type, Tag.PRIVATE_TYPE, message));
      }
    }
    Declarations declarations = new Declarations(environment.getTypeUtils(), sources);
    Set<TypeElement> passed = new LinkedHashSet<>();
    for (Address address : List.copyOf(waiting.keySet())) {
      TypeElement root = find(address);
      try {
        List<Problem> found = check(root, declarations);
        waiting.remove(address);
        problems.addAll(found);
        if (found.stream().allMatch(problem -> problem.tag().isWarning())) {
          passed.add(root);
        }
      } catch (Unresolved e) {
        waiting.put(address, String.valueOf(e.getMessage()));
      }
    }
    ElementFilter.typesIn(annotated(Known.VARIABLE, annotations, round))
        .forEach(type -> StrayChecks.checkVariable(type).ifPresent(problems::add));
    ElementFilter.methodsIn(annotated(Known.OPAQUE, annotations, round))
        .forEach(method -> StrayChecks.checkOpaque(method).ifPresent(problems::add));
    reporter.report(problems);
    return new Passed(passed, declarations);
  }

  /**
   * Reports the types that never resolved. The compiler reports a missing type that source code
   * mentions, but not one that only a class file does.
   */
  public void finish(RoundEnvironment last) {
    if (waiting.isEmpty() || last.errorRaised() || sources.mentionMissingType()) {
      return;
    }
    List<Problem> problems = new ArrayList<>();
    waiting.forEach(
        (address, missing) -> {
          TypeElement root = find(address);
          String message =
              ("A component of %s leads to %s, which is not on the class path, so it cannot be checked"
                      + " for names. Add it to the compile-time dependencies, or mark the component @Opaque.")
                  .formatted(root.getSimpleName(), missing);
          problems.add(Problem.at(root, Tag.UNRESOLVED_TYPE, message).causedBy(missing));
        });
    reporter.report(problems);
  }

  /** Reports that a generated file could not be written. */
  public void cannotWrite(TypeElement root, IOException cause) {
    String message =
        ("Could not write the code for %s: %s. Check that the output directory is writable, and"
                + " that no file generated earlier is among the sources.")
            .formatted(root.getSimpleName(), cause.getMessage());
    reporter.report(List.of(Problem.at(root, Tag.CANNOT_WRITE, message)));
  }

  private static Set<? extends Element> annotated(
      String name, Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (Mirrors.name(annotation).equals(name)) {
        return round.getElementsAnnotatedWith(annotation);
      }
    }
    return Set.of();
  }

  private Address addressOf(TypeElement type) {
    var module = environment.getElementUtils().getModuleOf(type);
    return new Address(
        Mirrors.name(type), module == null ? "" : module.getQualifiedName().toString());
  }

  private TypeElement find(Address address) {
    var elements = environment.getElementUtils();
    var module = address.module().isEmpty() ? null : elements.getModuleElement(address.module());
    return module == null
        ? elements.getTypeElement(address.name())
        : elements.getTypeElement(module, address.name());
  }

  private List<Problem> check(TypeElement root, Declarations declarations) {
    Optional<Problem> fatal = checkCore(root).or(() -> CaseChecks.checkRoot(root));
    if (fatal.isPresent()) {
      return List.of(fatal.get());
    }
    List<Problem> problems = new ArrayList<>();
    Visibility visibility = new Visibility(root, sources);
    adapterChecks.check(root, declarations.adaptations(root), visibility, problems::add);
    if (!problems.isEmpty()) {
      // Which components a wrong adapter was meant for is anyone's guess.
      return problems;
    }
    CaseChecks cases = new CaseChecks(declarations, visibility, problems::add);
    declarations.family.members(root).forEach(cases::check);
    for (Part part : declarations.inference.partsBelow(root)) {
      Stream.of(part.type(), environment.getTypeUtils().erasure(part.type()))
          .flatMap(Mirrors::mentioned)
          .forEach(type -> visibility.check(type, part.site()).ifPresent(problems::add));
      ComponentChecks.check(part, declarations.uses).ifPresent(problems::add);
      ComponentChecks.checkBodies(part, declarations.uses).ifPresent(problems::add);
      // The model asks this too, and must not be the first to meet a type that is still missing.
      declarations.isSurelyTerm(part);
    }
    new PlaceChecks(declarations, problems::add).check(root);
    return problems;
  }

  private Optional<Problem> checkCore(TypeElement root) {
    TypeElement derived = environment.getElementUtils().getTypeElement(Known.DERIVED);
    if (derived == null) {
      String message =
          "Generated code needs %s, which is missing. Add dev.unbound:unbound-core:%s to the dependencies."
              .formatted(Known.DERIVED, version);
      return Optional.of(Problem.at(root, Tag.MISSING_CORE, message).causedBy(Tag.MISSING_CORE));
    }
    String core =
        ElementFilter.fieldsIn(derived.getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().contentEquals("VERSION"))
            .map(field -> String.valueOf(field.getConstantValue()))
            .findFirst()
            .orElse("of no known version");
    if (!Versions.isOlder(core, version)) {
      return Optional.empty();
    }
    String message =
        "unbound-processor is %s, but unbound-core is %s. The core must not be older than the processor: depend on unbound-core %1$s or later."
            .formatted(version, core);
    return Optional.of(
        Problem.at(root, Tag.VERSION_MISMATCH, message).causedBy(Tag.VERSION_MISMATCH));
  }
}
