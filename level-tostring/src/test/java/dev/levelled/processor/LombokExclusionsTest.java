package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What Lombok's {@code toString()} leaves out stays out. */
class LombokExclusionsTest {
  private static final String BASE =
      """
      import lombok.*;
      @Data class Base {
        int id = 1;
        boolean isOpen;
        String city = "Leeds";
        @ToString.Exclude String phone = "555";
        String card = "4111";
        String getCity() { return city; }
        @ToString.Include(name = "card") String masked() { return card.substring(3); }
      }
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void eachOfLomboksWaysHolds(LombokOrder order) throws Exception {
    Build build =
        order
            .build(directory)
            .type(
                "Ways",
                """
                import lombok.*;
                @ToLevelledString @Data class A { int id; @ToString.Exclude String phone; }
                @ToLevelledString @ToString(exclude = "phone") class B { int id; String phone; }
                @ToLevelledString @ToString(of = "id") class C { int id; String phone; }
                @ToLevelledString @ToString(onlyExplicitlyIncluded = true) class D { @ToString.Include int id; String phone; }
                @ToLevelledString @Data class E { int id; String $phone; }
                @ToLevelledString @Data class F { int id; String phone; @ToString.Include String phone() { return "*"; } }
                @ToLevelledString(medium = "listed") @Data class Asked {
                  @ToString.Exclude int listed;
                  @ToString.Exclude @Detail(ALL) int marked;
                  @ToString.Exclude @Secret int masked;
                }
                """)
            .clean();

    for (String name : new String[] {"A", "B", "C", "D", "E", "F"}) {
      assertThat(build.text("shop." + name, ALL)).isEqualTo(name + "(id=0)");
    }
    assertThat(build.text("shop.Asked", ALL)).isEqualTo("Asked(listed=0, marked=0, masked=***)");
  }

  @ParameterizedTest
  @EnumSource
  void theNearestConfigurationFileHolds(LombokOrder order) throws Exception {
    String source =
        "@dev.levelled.ToLevelledString @lombok.ToString%s class A { @lombok.ToString.Include int"
            + " id; String phone; }";
    Build build =
        order
            .build(directory)
            .resource("lombok.config", "import shared.config\r\nconfig.stopBubbling = true\r\n")
            .resource("shared.config", "# Opt in.\n lombok.toString.onlyExplicitlyIncluded=TRUE\n")
            .resource("cleared/lombok.config", "clear lombok.toString.onlyExplicitlyIncluded\n")
            .file("shop/A.java", "package shop;" + source.formatted(""))
            .file("cleared/A.java", "package cleared;" + source.formatted(""))
            .file(
                "own/A.java", "package own;" + source.formatted("(onlyExplicitlyIncluded = false)"))
            .clean();

    try (var loader = Build.loader(getClass().getClassLoader(), build.classes())) {
      for (String name : new String[] {"shop.A", "cleared.A", "own.A"}) {
        assertThat(build.text(name, ALL)).isEqualTo(Build.instance(loader, name).toString());
      }
    }
    assertThat(build.text("shop.A", ALL)).isEqualTo("A(id=0)");
  }

  @Test
  void aSuperclassGivesTheSameTextFromSourceOrCompiled() throws Exception {
    String child = "@ToLevelledString class Child extends Base {}";
    Build together = lombok().type("Base", BASE).type("Child", child).clean();
    Path library = lombok().type("Base", BASE).clean().jar();
    Build apart = lombok().against(library).type("Child", child).clean();

    assertThat(together.text("shop.Child", ALL))
        .isEqualTo("Child(id=1, isOpen=false, city=Leeds)")
        .isEqualTo(apart.text("shop.Child", ALL, library));
  }

  @Test
  void aSubclassMayListWhatItsAnnotatedSuperclassLeavesOut() throws Exception {
    Build build =
        lombok()
            .type("Base", BASE.replace("@Data", "@Data @ToLevelledString"))
            .type("Child", "@ToLevelledString(brief = \"phone\") class Child extends Base {}")
            .clean();

    assertThat(build.text("shop.Child", ALL))
        .isEqualTo("Child(id=1, isOpen=false, city=Leeds, phone=555)");
  }

  private Build lombok() throws Exception {
    return LombokOrder.LOMBOK_FIRST.build(directory);
  }
}
