package dev.unbound.processor.model;

import dev.unbound.processor.check.Checker.Passed;
import dev.unbound.processor.check.Declarations;
import dev.unbound.processor.check.Family;
import dev.unbound.processor.check.Family.Variable;
import dev.unbound.processor.check.Part;
import dev.unbound.processor.check.Shape;
import dev.unbound.processor.check.Shape.Kind;
import dev.unbound.processor.model.Component.Access;
import dev.unbound.processor.model.Component.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Builds the model of one hierarchy that has passed its checks. Not public API. */
public final class Modeller {
  private final ProcessingEnvironment environment;
  private final Declarations declarations;
  private final Family family;
  private final Set<TypeElement> generatedNow;
  private final TypeElement root;
  private final GeneratedName generated;
  private final Map<TypeElement, Target> targets = new LinkedHashMap<>();
  private final Map<TypeElement, Target> rootTargets = new HashMap<>();
  private final Set<TypeElement> called = new HashSet<>();

  private Modeller(ProcessingEnvironment environment, Passed passed, TypeElement root) {
    this.environment = environment;
    this.declarations = passed.declarations();
    this.family = declarations.family();
    this.generatedNow = passed.roots();
    this.root = root;
    this.generated = GeneratedName.of(binaryName(root));
  }

  /** Models the class for {@code root}, one of the types that passed. */
  public static Hierarchy model(
      ProcessingEnvironment environment, Passed passed, TypeElement root) {
    return new Modeller(environment, passed, root).hierarchy();
  }

  private Hierarchy hierarchy() {
    Target top = rootTarget(root);
    nameMethods(top);
    called.add(root);
    List<TypeElement> records = family.records(root);
    List<List<Component>> components = records.stream().map(this::components).toList();
    Map<TypeElement, Node> nodes = new LinkedHashMap<>();
    for (TypeElement record : records) {
      int tag = nodes.size();
      nodes.put(
          record,
          new Node(
              Objects.requireNonNull(targets.get(record)),
              tag,
              components.get(tag),
              family.variable(record).map(Variable::sort),
              declarations.declaresToString(record),
              called.contains(record)));
    }
    List<Hierarchy.Choice> choices = new ArrayList<>();
    for (Target target : targets.values()) {
      if (target.type().getKind() == ElementKind.INTERFACE && called.contains(target.type())) {
        List<Node> below = family.records(target.type()).stream().map(nodes::get).toList();
        choices.add(new Hierarchy.Choice(target, below));
      }
    }
    return new Hierarchy(
        top, generated, List.copyOf(nodes.values()), List.copyOf(choices), adapters(), reflected());
  }

  /** The root keeps its simple name, so that other generated classes can call its methods. */
  private void nameMethods(Target top) {
    targets.put(root, top);
    Set<String> taken = new HashSet<>(Set.of(top.suffix()));
    for (TypeElement member : family.members(root)) {
      if (!member.equals(root) && member.getKind() != ElementKind.ENUM) {
        String suffix = member.getSimpleName().toString();
        for (int i = 2; !taken.add(suffix); i++) {
          suffix = member.getSimpleName().toString() + i;
        }
        targets.put(member, new Target(member, generated, suffix, result(member), top.untyped()));
      }
    }
  }

  private Target rootTarget(TypeElement type) {
    return rootTargets.computeIfAbsent(
        type,
        key -> {
          boolean untyped =
              Stream.concat(
                      family.members(type).stream(),
                      family.variables(type).stream().map(Variable::sort))
                  .anyMatch(declarations::mayBeAuxiliary);
          GeneratedName owner = GeneratedName.of(binaryName(type));
          return new Target(type, owner, type.getSimpleName().toString(), result(type), untyped);
        });
  }

  private Optional<TypeElement> result(TypeElement type) {
    if (type.getKind() == ElementKind.RECORD) {
      return Optional.of(family.variable(type).map(Variable::sort).orElse(type));
    }
    boolean closed =
        family.variables(type).stream().allMatch(v -> family.members(type).contains(v.sort()));
    return closed ? Optional.of(type) : Optional.empty();
  }

  private List<Component> components(TypeElement record) {
    return family.parts(record).stream().map(this::component).toList();
  }

  private Component component(Part part) {
    TypeMirror type =
        part.owner().getTypeParameters().isEmpty()
            ? part.type()
            : environment.getTypeUtils().erasure(part.type());
    if (!declarations.isTraversed(part)) {
      return new Component(part.name(), type, Role.LEAF, Access.NONE, Optional.empty());
    }
    Role role = declarations.isSurelyTerm(part) ? Role.TERM : Role.UNCHECKED;
    if (family.variable(part.owner()).filter(v -> v.part().equals(part)).isPresent()) {
      role = Role.VARIABLE;
    }
    Shape shape = declarations.shape(part);
    Optional<Target> callee =
        shape.kind() == Kind.SYNTAX ? callee(shape.element()) : Optional.empty();
    return new Component(
        part.name(), type, role, callee.isPresent() ? Access.DIRECT : access(shape), callee);
  }

  private static Access access(Shape shape) {
    return switch (shape.kind()) {
      case NAME -> Access.NAME;
      case BIND -> Access.BIND;
      case SYNTAX -> shape.element().getKind() == ElementKind.ENUM ? Access.NONE : Access.ANY;
      default -> Access.ANY;
    };
  }

  private Optional<Target> callee(TypeElement type) {
    if (targets.containsKey(type)) {
      called.add(type);
      return Optional.of(targets.get(type));
    }
    // Only a class that this round writes is sure to exist.
    return Optional.of(type)
        .filter(generatedNow::contains)
        .map(this::rootTarget)
        .filter(other -> other.owner().packageName().equals(generated.packageName()));
  }

  private List<Hierarchy.Adapter> adapters() {
    return declarations.adaptations(root).stream()
        .map(
            listed -> {
              TypeElement adapted = listed.adapted().orElseThrow();
              return new Hierarchy.Adapter(listed.adapter(), adapted, binaryName(adapted));
            })
        .toList();
  }

  private List<Hierarchy.Reflected> reflected() {
    return Stream.concat(family.members(root).stream(), declarations.leafClasses(root).stream())
        .map(type -> new Hierarchy.Reflected(binaryName(type), type.getKind()))
        .toList();
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
