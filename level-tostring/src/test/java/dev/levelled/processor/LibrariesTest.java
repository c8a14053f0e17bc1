package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Superclasses and vendors' classes in jars, which may change after the user has compiled. */
class LibrariesTest {
  private static final String PLAIN =
      """
      package lib;
      public class Base { private long id = 1; private String card = "4111"; private int age = 2; }
      """;
  private static final String ANNOTATED =
      """
      package lib;
      import dev.levelled.*;
      @ToLevelledString(brief = "id")
      public class Base { private long id = 1; @Secret private String card = "4111"; private int age = 2; }
      """;
  private static final String CHILD =
      "@ToLevelledString(brief = \"age\") class Child extends lib.Base { String f = \"x\"; }";

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void anAnnotatedSuperclassKeepsItsSecretsAndDetails(Compiler compiler) throws Exception {
    Path jar = library(ANNOTATED);
    Build build = new Build(compiler, directory).against(jar).type("Child", CHILD).clean();

    assertThat(build.text("shop.Child", BRIEF, jar)).isEqualTo("Child(id=1, age=2)");
    assertThat(build.text("shop.Child", ALL, jar)).isEqualTo("Child(id=1, card=***, age=2, f=x)");
  }

  @ParameterizedTest
  @EnumSource
  void aSuperclassThatLaterGainsASecretHasTheLastWord(Compiler compiler) throws Exception {
    Path old = library(PLAIN);
    Build build = new Build(compiler, directory).against(old).type("Child", CHILD).clean();

    assertThat(build.text("shop.Child", ALL, old)).isEqualTo("Child(id=1, card=4111, age=2, f=x)");
    assertThat(build.text("shop.Child", ALL, library(ANNOTATED)))
        .isEqualTo("Child(id=1, card=***, age=2, f=x)");
  }

  @Test
  void aFieldThatHasGoneIsMarkedAlone() throws Exception {
    Build build =
        new Build(Compiler.JAVAC, directory).against(library(PLAIN)).type("Child", CHILD).clean();

    assertThat(build.text("shop.Child", ALL, library(PLAIN.replace("card", "pan"))))
        .isEqualTo("Child(id=1, card=<threw NoSuchFieldException>, age=2, f=x)");
  }

  @ParameterizedTest
  @EnumSource
  void aStandInDescribesAClassInAJar(Compiler compiler) throws Exception {
    Path jar = library(PLAIN);
    Build build =
        new Build(compiler, directory)
            .against(jar)
            .type(
                "Fields",
                "@ToLevelledString(of = lib.Base.class, brief = \"id\") record Fields(@Secret"
                    + " String card) {}")
            .clean();

    assertThat(build.text("lib.Base", BRIEF, jar)).isEqualTo("Base(id=1)");
    assertThat(build.text("lib.Base", ALL, jar)).isEqualTo("Base(id=1, card=***, age=2)");
  }

  @Test
  void aSuperclassWhoseProcessorNeverRanHidesItsSubclassesToo() throws Exception {
    Build library = new Build(Compiler.JAVAC, directory).options("-proc:none");
    Path jar = library.file("lib/Base.java", ANNOTATED).clean().jar();
    Build build = new Build(Compiler.JAVAC, directory).against(jar).type("Child", CHILD).clean();

    assertThat(build.text("shop.Child", ALL, jar)).isEqualTo("Child(<no renderer>)");
  }

  private Path library(String source) throws IOException {
    return new Build(Compiler.JAVAC, directory).file("lib/Base.java", source).clean().jar();
  }
}
