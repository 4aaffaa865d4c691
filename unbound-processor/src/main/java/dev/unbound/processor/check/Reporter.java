package dev.unbound.processor.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Turns problems into the compiler's errors, one for each mistake. */
final class Reporter {
  private final Messager messager;

  Reporter(Messager messager) {
    this.messager = messager;
  }

  /** Problems that stand by themselves go first, so that their consequences can be left out. */
  void report(List<Problem> problems) {
    Set<Object> reported = new HashSet<>();
    for (Problem problem : problems) {
      if (problem.explainedBy().isEmpty() && reported.add(problem.mistake())) {
        print(problem);
      }
    }
    for (Problem problem : problems) {
      if (problem.explainedBy().stream().noneMatch(reported::contains)
          && reported.add(problem.mistake())) {
        print(problem);
      }
    }
  }

  private void print(Problem problem) {
    String text = problem.tag() + " " + problem.message();
    Diagnostic.Kind kind =
        problem.tag().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    Element element = problem.element();
    Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
    if (!Mirrors.isJavac(element)
        && element.getKind() != ElementKind.METHOD
        && owner instanceof TypeElement record
        && record.getKind() == ElementKind.RECORD) {
      // ecj gives no position for a record or its components.
      messager.printMessage(kind, text + " (In " + Mirrors.name(record) + ".)", around(record));
    } else if (problem.entry().isPresent()) {
      messager.printMessage(
          kind,
          text,
          element,
          Mirrors.annotation(element, Known.SYNTAX).orElseThrow(),
          problem.entry().get());
    } else {
      messager.printMessage(kind, text, element);
    }
  }

  private static TypeElement around(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
            && type.getEnclosingElement() instanceof TypeElement outer
        ? around(outer)
        : type;
  }
}
