// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** Imports point down the layers, and no packages import each other in a circle. */
public class TestLayers {
  private static final List<JavaClasses> LINES = new ArrayList<>();

  @BeforeClass
  public static void readTheClassesOfEachLine() {
    LINES.add(
        classesOf(
            "src/lucene9",
            "src/cli",
            "benchmarks/suite",
            "src/hosts/solr9",
            "src/hosts/elasticsearch8",
            "src/hosts/opensearch2"));
    if (Line.newest() == Line.LUCENE10) {
      LINES.add(
          classesOf(
              "src/lucene10",
              "src/cli10",
              "src/hosts/solr10",
              "src/hosts/elasticsearch9",
              "src/hosts/opensearch3"));
    }
  }

  @AfterClass
  public static void forgetThem() {
    LINES.clear();
  }

  @Test
  public void importsPointDown() {
    String benchmarks = "io.gapfold.harness.benchmark..";
    for (JavaClasses line : LINES) {
      layeredArchitecture()
          .consideringOnlyDependenciesInLayers()
          .ensureAllClassesAreContainedInArchitecture()
          .optionalLayer("benchmarks")
          .definedBy(benchmarks)
          .layer("cli")
          .definedBy(
              resideInAPackage("io.gapfold.harness..").and(resideOutsideOfPackage(benchmarks)))
          .layer("hosts")
          .definedBy("io.gapfold.(hosts|solr|elasticsearch|opensearch)..")
          .layer("api")
          .definedBy("io.gapfold", "io.gapfold.lucene", "io.gapfold.lucene.inspect..")
          .layer("terms")
          .definedBy("io.gapfold.lucene.terms..")
          .layer("codec")
          .definedBy("io.gapfold.lucene.codec..")
          .layer("stored")
          .definedBy("io.gapfold.lucene.stored..")
          .layer("postings")
          .definedBy("io.gapfold.lucene.postings..")
          .layer("files")
          .definedBy("io.gapfold.lucene.files..")
          .layer("core")
          .definedBy("io.gapfold.core..")
          .whereLayer("benchmarks")
          .mayNotBeAccessedByAnyLayer()
          .whereLayer("cli")
          .mayOnlyBeAccessedByLayers("benchmarks")
          .whereLayer("hosts")
          .mayNotBeAccessedByAnyLayer()
          .whereLayer("hosts")
          .mayOnlyAccessLayers("api")
          .whereLayer("api")
          .mayOnlyBeAccessedByLayers("benchmarks", "cli", "hosts")
          .whereLayer("codec")
          .mayOnlyAccessLayers("stored", "files", "core")
          .whereLayer("terms")
          .mayOnlyAccessLayers("postings", "files", "core")
          .whereLayer("stored")
          .mayOnlyAccessLayers("files", "core")
          .whereLayer("postings")
          .mayOnlyAccessLayers("files", "core")
          .whereLayer("files")
          .mayOnlyAccessLayers("core")
          .check(line);
    }
  }

  @Test
  public void theCoreKnowsOnlyTheJdk() {
    LINES.forEach(
        classes()
                .that()
                .resideInAPackage("io.gapfold.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                    "io.gapfold.core..",
                    "java..",
                    "jdk.incubator.vector",
                    "com.sun.management",
                    "org.jspecify..",
                    "")
            ::check);
  }

  @Test
  public void noPackagesFormACycle() {
    LINES.forEach(slices().matching("io.(**)").should().beFreeOfCycles()::check);
  }

  @Test
  public void nothingCallsMain() {
    LINES.forEach(
        classes()
                .that()
                .resideInAPackage("io.gapfold.harness")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("io.gapfold.harness")
            ::check);
  }

  private static JavaClasses classesOf(String... modules) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of(modules).map(m -> Build.CHECKOUT.resolve(m + "/target/classes")).toList());
  }
}
