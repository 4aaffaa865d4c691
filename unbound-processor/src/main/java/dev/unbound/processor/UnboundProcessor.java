package dev.unbound.processor;

import dev.unbound.processor.check.Checker;
import dev.unbound.processor.check.Claims;
import dev.unbound.processor.model.Modeller;
import dev.unbound.processor.write.Writer;
import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Derives the operations for each type annotated {@code @Syntax}. Put its jar on the processor
 * path; nothing in it is an API to call.
 */
@SuppressWarnings("NullAway.Init") // The compiler calls init before process.
public final class UnboundProcessor extends AbstractProcessor {
  private static final String VERSION = "0.2.0";

  private Checker checker;
  private Writer writer;
  private boolean claimsAll;

  /** Called by the compiler. */
  public UnboundProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    checker = new Checker(environment, VERSION);
    writer = new Writer(environment.getFiler(), VERSION);
    claimsAll = Claims.unwanted().equals(Checker.ANNOTATIONS);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Checker.ANNOTATIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Claims says why.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // A file written in the last round draws a warning, and no new type can have appeared by then.
    if (round.processingOver()) {
      checker.finish(round);
    } else {
      Checker.Passed passed = checker.check(annotations, round);
      for (TypeElement root : passed.roots()) {
        try {
          writer.write(Modeller.model(processingEnv, passed, root));
        } catch (IOException e) {
          checker.cannotWrite(root, e);
        }
      }
    }
    return claimsAll;
  }
}
