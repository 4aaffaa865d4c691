package dev.unbound.processor.check;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** What is written in source files, as far as the compiler will tell. */
final class Sources {
  private final Set<String> compiled = new HashSet<>();
  private final ProcessingEnvironment environment;
  private final @Nullable Trees trees;

  Sources(ProcessingEnvironment environment) {
    this.environment = environment;
    trees = Wrappers.treesOf(environment);
  }

  void add(Set<? extends Element> topLevel) {
    ElementFilter.typesIn(topLevel).forEach(type -> compiled.add(Mirrors.name(type)));
  }

  /** Whether the type is being compiled, so that an error on it has a place. */
  boolean contains(TypeElement type) {
    return compiled.contains(Mirrors.name(outermost(type)));
  }

  /** Whether a declaration being compiled names a type that does not exist. */
  boolean mentionMissingType() {
    try {
      compiled.stream()
          .flatMap(name -> Stream.ofNullable(environment.getElementUtils().getTypeElement(name)))
          .forEach(this::resolve);
      return false;
    } catch (Unresolved e) {
      return true;
    }
  }

  private void resolve(TypeElement type) {
    Stream<TypeMirror> fields =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream().map(Element::asType);
    Stream.of(
            fields,
            Stream.of(type.getSuperclass()),
            type.getInterfaces().stream(),
            type.getPermittedSubclasses().stream())
        .flatMap(types -> types)
        .forEach(Mirrors::requireResolved);
    if (Mirrors.has(type, Known.SYNTAX)) {
      Adaptation.listedOn(type, environment.getTypeUtils());
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::resolve);
  }

  /** Whether the type may lie in a source file that is named after another type. */
  boolean mayBeAuxiliary(TypeElement type) {
    TypeElement top = outermost(type);
    if (top.getModifiers().contains(Modifier.PUBLIC) || !Mirrors.isJavac(top)) {
      return false;
    }
    TreePath path = trees == null ? null : trees.getPath(top);
    return path == null
        || !path.getCompilationUnit()
            .getSourceFile()
            .isNameCompatible(top.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  private static TypeElement outermost(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? outermost(outer) : type;
  }

  /** A record's own {@code equals}, {@code hashCode} or {@code toString}. */
  Optional<ExecutableElement> override(TypeElement record, String name) {
    List<String> parameters = name.equals("equals") ? List.of("java.lang.Object") : List.of();
    return ElementFilter.methodsIn(record.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals(name))
        .filter(
            method ->
                method.getParameters().stream()
                    .map(parameter -> classOf(parameter.asType()))
                    .toList()
                    .equals(parameters))
        .filter(method -> isWritten(method, record))
        .findFirst();
  }

  private static String classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? Mirrors.name(Mirrors.element(type)) : "";
  }

  /**
   * Compilers list the implicit methods too, and call their origin explicit. Those are final, have
   * no annotation, and have a parameter called o (javac) or arg0 (ecj, and class files).
   */
  private boolean isWritten(ExecutableElement method, TypeElement record) {
    if (!method.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    if (trees != null) {
      return trees.getTree(method) != null;
    }
    Set<String> implicit = Mirrors.isJavac(method) ? Set.of("o", "arg0") : Set.of("arg0");
    return contains(record)
        && (Mirrors.has(method, "java.lang.Override")
            || method.getParameters().stream()
                .anyMatch(p -> !implicit.contains(p.getSimpleName().toString())));
  }
}
