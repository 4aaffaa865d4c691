package dev.unbound.processor;

import dev.unbound.processor.check.Declarations;
import dev.unbound.processor.model.Modeller;
import dev.unbound.processor.write.Writer;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Derives the operations for each type annotated {@code @Syntax}. */
public final class UnboundProcessor extends AbstractProcessor {
  private static final String VERSION = "0.1.0";

  private final Set<String> waiting = new TreeSet<>();
  private @Nullable Writer writer;

  /** Called by the compiler. */
  public UnboundProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.unbound.Syntax", "dev.unbound.Variable", "dev.unbound.Opaque");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.processingOver()) {
      return true;
    }
    if (writer == null) {
      writer = new Writer(processingEnv.getFiler(), VERSION);
    }
    for (TypeElement annotation : annotations) {
      if (annotation.getSimpleName().contentEquals("Syntax")) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(type -> waiting.add(type.getQualifiedName().toString()));
      }
    }
    Declarations declarations = new Declarations(processingEnv);
    Set<TypeElement> ready = new LinkedHashSet<>();
    for (String name : waiting) {
      TypeElement root = processingEnv.getElementUtils().getTypeElement(name);
      if (declarations.isResolved(root)) {
        ready.add(root);
      }
    }
    for (TypeElement root : ready) {
      waiting.remove(root.getQualifiedName().toString());
      try {
        writer.write(Modeller.model(processingEnv, declarations, ready, root));
      } catch (IOException e) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.toString(), root);
      }
    }
    return true;
  }
}
