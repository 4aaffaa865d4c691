package dev.unbound.processor.check;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * The adapters of syntax that an incremental build has left alone. The index in the output says
 * which types to look at, and their class files say what they list.
 */
final class EarlierAdapters {
  /** Must agree with {@code Derived.ADAPTED_CLASSES} in the core. */
  private static final String INDEX = "META-INF/unbound/adapted/";

  private EarlierAdapters() {}

  static List<Adaptation> find(ProcessingEnvironment environment, Sources sources) {
    List<Adaptation> found = new ArrayList<>();
    for (String generated : indexed(environment)) {
      TypeElement root = environment.getElementUtils().getTypeElement(rootOf(generated));
      if (root != null && !sources.contains(root) && Mirrors.has(root, Known.SYNTAX)) {
        try {
          found.addAll(Adaptation.listedOn(root, environment.getTypeUtils()));
        } catch (Unresolved e) {
          // Its adapter is gone, so it competes with none.
        }
      }
    }
    return found;
  }

  private static List<String> indexed(ProcessingEnvironment environment) {
    try {
      // The filer cannot list a directory, but it can say where a file in it would be.
      URI any =
          environment
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", INDEX + "any")
              .toUri();
      if (!"file".equals(any.getScheme())) {
        return List.of();
      }
      try (Stream<Path> files = Files.list(Path.of(any.resolve(".")))) {
        return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
      }
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException noIndex) {
      return List.of();
    }
  }

  /** Of {@code p.Outer_My_1Expr_Unbound}: {@code p.Outer.My_Expr}. */
  private static String rootOf(String generated) {
    int simple = generated.lastIndexOf('.') + 1;
    return generated.substring(0, simple)
        + generated
            .substring(simple)
            .replaceFirst("_Unbound$", "")
            .replaceAll("_(?!1)", ".")
            .replace("_1", "_");
  }
}
