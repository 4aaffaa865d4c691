package dev.unbound.processor.check;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims those of the library's annotations that no later processor asks for. Not public API.
 *
 * <p>A claimed annotation is hidden from every later processor, and an unclaimed one fails {@code
 * -Xlint:all -Werror}. A processor claims all that it supports or nothing, so where only some are
 * wanted, the main processor claims nothing, and this one, which is listed next, claims the rest.
 */
public final class Claims extends AbstractProcessor {
  /** Called by the compiler. */
  public Claims() {}

  /** The annotations that no processor after this one on the processor path names. */
  public static Set<String> unwanted() {
    List<String> wanted = new ArrayList<>();
    try {
      ServiceLoader.load(Processor.class, Claims.class.getClassLoader()).stream()
          .dropWhile(provider -> provider.type() != Claims.class)
          .skip(1)
          .forEachOrdered(provider -> wanted.addAll(supportedBy(provider)));
    } catch (ServiceConfigurationError | LinkageError e) {
      // The compiler reports a broken processor, if it comes to need it.
    }
    return Checker.ANNOTATIONS.stream()
        .filter(annotation -> wanted.stream().noneMatch(pattern -> names(pattern, annotation)))
        .collect(toUnmodifiableSet());
  }

  private static Set<String> supportedBy(ServiceLoader.Provider<Processor> provider) {
    SupportedAnnotationTypes listed = provider.type().getAnnotation(SupportedAnnotationTypes.class);
    try {
      return listed != null
          ? Set.copyOf(List.of(listed.value()))
          : Set.copyOf(provider.get().getSupportedAnnotationTypes());
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      // Some processors can answer only once the compiler has initialised them.
      return Set.of();
    }
  }

  /** A bare "*" does not count: such a processor claims nothing, which would leave a warning. */
  private static boolean names(String pattern, String annotation) {
    String name = pattern.substring(pattern.indexOf('/') + 1);
    return name.endsWith(".*")
        ? annotation.startsWith(name.substring(0, name.length() - 1))
        : annotation.equals(name);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return unwanted();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // No one else wants them.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
