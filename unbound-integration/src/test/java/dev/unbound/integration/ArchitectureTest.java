package dev.unbound.integration;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.unbound.NameScope;
import dev.unbound.Patterns;
import dev.unbound.Permutation;
import dev.unbound.Terms;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              "../unbound-core/target/classes",
              "../unbound-processor/target/classes",
              "../unbound-jqwik/target/classes",
              "../unbound-jackson/target/classes",
              "../unbound-examples/target/classes");

  /** Each may use only those before it. */
  private static final List<String> ENGINE =
      List.of(
          "internal.sharing",
          "hooks",
          "internal.name",
          "internal.shape",
          "internal.walk",
          "internal.pattern",
          "internal.binder",
          "internal.ops",
          "internal.scope",
          "internal.print",
          "internal.store");

  @Test
  void packagesHaveNoCyclesButThroughTheValueTypes() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("dev.unbound.internal.."), resideInAPackage("dev.unbound"))
        .check(CLASSES);
  }

  @Test
  void theEnginesPackagesGoOneWay() {
    List<String> packages = ENGINE.stream().map(name -> "dev.unbound." + name).toList();
    classes()
        .that()
        .resideInAPackage("dev.unbound.internal.*")
        .should()
        .resideInAnyPackage(packages.toArray(new String[0]))
        .check(CLASSES);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i, packages.size()).toArray(new String[0]))
          .check(CLASSES);
    }
  }

  @Test
  void theEngineCallsNoPublicOperation() {
    noClasses()
        .that()
        .resideInAPackage("dev.unbound.internal..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Terms.class, Patterns.class, NameScope.class, Permutation.class)
        .check(CLASSES);
  }

  @Test
  void theExamplesAndTheKitUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.unbound.examples..", "dev.unbound.jqwik..")
        .and()
        .haveNameNotMatching(".*_Unbound(\\$.*)?")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.unbound")
                .and(DescribedPredicate.not(modifier(JavaModifier.PUBLIC)))
                .or(resideInAPackage("dev.unbound.hooks"))
                .or(resideInAPackage("dev.unbound.internal.."))
                .or(resideInAPackage("dev.unbound.processor..")))
        .check(CLASSES);
  }

  /** The core exports no more to it, but a class path would not enforce that. */
  @Test
  void theJacksonModuleUsesOnePackageOfTheEngine() {
    noClasses()
        .that()
        .resideInAPackage("dev.unbound.jackson")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.unbound.internal..")
                .and(DescribedPredicate.not(resideInAPackage("dev.unbound.internal.store"))))
        .check(CLASSES);
  }

  @Test
  void theCoreUsesOnlyTheJdkGuavaAndJspecify() {
    classes()
        .that()
        .resideInAnyPackage(
            "dev.unbound", "dev.unbound.hooks", "dev.unbound.internal..", "dev.unbound.unify")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.unbound",
            "dev.unbound.hooks",
            "dev.unbound.internal..",
            "dev.unbound.unify",
            "java..",
            "com.google.common..",
            "org.jspecify..")
        .check(CLASSES);
  }

  /** The JDK makes every enum so, and writes just a constant's name. */
  @Test
  void noPublicTypeOfTheCoreIsSerializable() {
    noClasses()
        .that()
        .resideInAPackage("dev.unbound")
        .and()
        .arePublic()
        .and()
        .areNotEnums()
        .should()
        .beAssignableTo(Serializable.class)
        .check(CLASSES);
  }
}
