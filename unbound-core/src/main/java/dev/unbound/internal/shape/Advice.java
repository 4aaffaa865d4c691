package dev.unbound.internal.shape;

import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/** The errors that a build or a shrinker can cause, each with what to do about it. */
final class Advice {
  private static final String RULES = "META-INF/proguard/unbound.pro from unbound-core's jar";

  private Advice() {}

  /** Nothing at run time tells code that was never written from code that was removed. */
  static IllegalStateException missingCode(Class<?> root) {
    return new IllegalStateException(
        """
        No code was generated for the @Syntax type %1$s, or a shrinker has removed it: %2$s is missing.
        Put unbound-processor on the processor path, and rebuild from clean.
        - Maven, in maven-compiler-plugin's <configuration>:
            <annotationProcessorPaths>
              <path>
                <groupId>dev.unbound</groupId>
                <artifactId>unbound-processor</artifactId>
                <version>%3$s</version>
              </path>
            </annotationProcessorPaths>
        - Gradle: annotationProcessor("dev.unbound:unbound-processor:%3$s")
        - javac: --processor-path. From JDK 23, a processor on the class path needs -proc:full.
        - The source launcher (java Main.java) and jshell run no processor, so they need syntax that is precompiled.
        - No processor sees a type that is declared inside a method. Make it a member.
        If the program has been shrunk, keep the generated classes.
        - ProGuard: include %4$s.
        - Shade's minimizeJar, for syntax in a dependency:
            <filter><artifact>GROUP:ARTIFACT</artifact><includes><include>**</include></includes></filter>
          and for the project's own syntax, if it has entryPoints:
            <entryPoint>%2$s</entryPoint>
        - native-image: keep the processor's META-INF/native-image in the jar.\
        """
            .formatted(root.getName(), Derived.nameFor(root.getName()), Derived.VERSION, RULES));
  }

  static IllegalStateException outOfDate(Class<?> root, String why, @Nullable Throwable cause) {
    return new IllegalStateException(
        "The code generated for %s is out of date: %s. Rebuild it from clean, with unbound-processor on the processor path."
            .formatted(root.getName(), why),
        cause);
  }

  static IllegalStateException notSyntax(Object leaf, String finding) {
    return new IllegalStateException(
        "%s %s, but is not syntax. Annotate it with @Syntax and put unbound-processor on the processor path (annotationProcessorPaths), give it an Adapter, or mark the component @Opaque. If you have, a shrinker may have removed the annotation: give ProGuard %s."
            .formatted(leaf.getClass().getTypeName(), finding, RULES));
  }

  static IllegalStateException unregistered(Class<?> type) {
    return new IllegalStateException(
        "%s may hold names: this native image shows no fields for it, or for a superclass. Register them for reflection with \"allDeclaredFields\" and \"allRecordComponents\". If it has none, make it a record or an enum, or mark the component @Opaque."
            .formatted(type.getTypeName()));
  }
}
