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
import java.io.Serializable;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              "../unbound-core/target/classes",
              "../unbound-processor/target/classes",
              "../unbound-jqwik/target/classes",
              "../unbound-examples/target/classes");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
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
                .or(resideInAPackage("dev.unbound.processor..")))
        .check(CLASSES);
  }

  @Test
  void theCoreUsesOnlyTheJdkGuavaAndJspecify() {
    classes()
        .that()
        .resideInAnyPackage("dev.unbound", "dev.unbound.hooks")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.unbound", "dev.unbound.hooks", "java..", "com.google.common..", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void noPublicTypeOfTheCoreIsSerializable() {
    noClasses()
        .that()
        .resideInAPackage("dev.unbound")
        .and()
        .arePublic()
        .should()
        .beAssignableTo(Serializable.class)
        .check(CLASSES);
  }
}
