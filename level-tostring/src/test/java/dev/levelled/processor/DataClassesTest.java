package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import jakarta.persistence.Id;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code -Alevelled.packages} makes of the data classes that it finds. */
class DataClassesTest {
  private static final String BASE =
      """
      @lombok.Getter @lombok.ToString class Base { long id = 7; String apiKey = "not-a-real-key"; }
      """;
  private static final String USER =
      """
      @lombok.ToString(callSuper = true) class User extends Base {
        String name = "ada"; java.util.List<String> roles = java.util.List.of("admin");
      }
      """;
  private static final List<String> USER_TEXTS =
      List.of(
          "User(id=7)",
          "User(id=7, apiKey=***, name=ada)",
          "User(id=7, apiKey=***, name=ada, roles=[admin])");

  @TempDir Path directory;

  @Test
  void anIdentifierIsBriefAndCollectionsComeLast() throws Exception {
    Build build =
        lombok()
            .against(Build.locationOf(Id.class))
            .type(
                "Order",
                """
                import java.util.*;
                @lombok.ToString class Order {
                  String id = "plain"; @jakarta.persistence.Id long number = 7; int[] sizes = {1};
                  Map<String, Integer> counts = Map.of("tea", 2); Set<String> tags = Set.of();
                }
                """)
            .type(
                "Point",
                "record Point(int x, java.util.List<Integer> ys) { Point() { this(1, java.util.List.of(2)); } }")
            .clean();

    assertThat(atEachDetail(build, "Order"))
        .containsExactly(
            "Order(number=7)",
            "Order(id=plain, number=7)",
            "Order(id=plain, number=7, sizes=[1], counts={tea=2}, tags=[])");
    assertThat(atEachDetail(build, "Point")).containsOnly("Point(x=1, ys=[2])");
    assertThat(build.concatenated("Order")).containsExactly("Order(number=7)");
  }

  @Test
  void nothingShowsThatToStringDidNotShow() throws Exception {
    Build build =
        lombok()
            .type("Base", BASE)
            .type(
                "Pet",
                "@lombok.ToString class Pet extends Base { String name = \"Rex\"; @lombok.ToString.Exclude int age; }")
            .type(
                "Pin",
                "record Pin(int[] digits, char[] password, int tries) { Pin() { this(new int[1], null, 3); } }")
            .type(
                "Keys",
                "@lombok.ToString class Keys { java.util.List<char[]> all = java.util.List.of(new char[] {'k'}); }")
            .type(
                "Visit",
                """
                class Visit extends Base {
                  boolean isNew() { return id == 0; }
                  @Override public String toString() { return "Visit{id=" + getId() + ", new=" + isNew() + "}"; }
                }
                """)
            .clean();

    assertThat(atEachDetail(build, "Pet")).containsOnly("Pet(name=Rex)");
    assertThat(atEachDetail(build, "Pin")).containsOnly("Pin(password=***, tries=3)");
    assertThat(build.text("shop.Keys", ALL)).matches("Keys\\(all=\\[\\[C@\\w+]\\)");
    assertThat(atEachDetail(build, "Visit"))
        .containsExactly("Visit(id=7)", "Visit(id=7, new=false)", "Visit(id=7, new=false)");
  }

  @Test
  void annotationsRefineIt() throws Exception {
    Build build =
        lombok()
            .type("Base", BASE)
            .type(
                "Card",
                """
                @lombok.ToString class Card {
                  int id = 1;
                  @Secret(keepLast = 2) String number = "41111234";
                  @Omit String raw;
                  @Detail(BRIEF) String holder = "ada";
                  @SuppressWarnings("UnmaskedCredential") String token = "page-2";
                  @Secret @lombok.ToString.Exclude String unshown;
                  @Detail(ALL) int length() { return number.length(); }
                }
                """)
            .type(
                "Own",
                "@lombok.ToString @ToLevelledString(brief = \"name\") @SuppressWarnings(\"UnmaskedCredential\") class Own extends Base { String name = \"ada\"; }")
            .type(
                "Kept",
                "@ToLevelledString(keepToString = true) record Kept(int id) { Kept() { this(1); } }")
            .clean();

    assertThat(atEachDetail(build, "Card"))
        .containsExactly(
            "Card(id=1, holder=ada)",
            "Card(id=1, number=***34, holder=ada, token=page-2)",
            "Card(id=1, number=***34, holder=ada, token=page-2, length=8)");
    assertThat(build.concatenated("Own", "Kept")).containsExactly("Own(name=ada)", "Kept[id=1]");
    assertThat(build.text("shop.Own", ALL)).isEqualTo("Own(id=7, apiKey=***, name=ada)");
  }

  @Test
  void aSubclassThatIsLeftAloneKeepsItsOwnText() throws Exception {
    Build build =
        lombok()
            .type("Base", BASE)
            .type(
                "Quiet",
                "class Quiet extends Base { @Override public String toString() { return \"quiet\"; } }")
            .type(
                "Loud",
                "class Loud extends Base { @Override public String toString() { return super.toString() + \"!\"; } }")
            .type("Heir", "class Heir extends Base { String extra; }")
            .clean();

    assertThat(atEachDetail(build, "Quiet")).containsOnly("quiet");
    assertThat(build.concatenated("Loud", "Heir")).containsExactly("Base(id=7)!", "Base(id=7)");
    assertThat(build.text("shop.Loud", ALL)).isEqualTo("Base(id=7, apiKey=***)!");
  }

  @Test
  void aValueThatASubclassHidesInItsGetterStaysHidden() throws Exception {
    String hides = " extends Person { @Override public String getPhone() { return \"hidden\"; } }";
    Build build =
        lombok()
            .type(
                "Person",
                "@lombok.Getter @lombok.ToString class Person { String name = \"ada\", phone = \"555\"; }")
            .type("Shy", "class Shy" + hides)
            .type("Listed", "@lombok.ToString(callSuper = true) class Listed" + hides)
            .type(
                "Plain",
                "class Plain extends Person { @Override public String getPhone() { return super.getPhone(); } }")
            .clean();

    assertThat(build.concatenated("Shy", "Listed", "Plain"))
        .containsExactly(
            "Person(name=ada, phone=***)",
            "Listed(name=ada, phone=***)",
            "Person(name=ada, phone=555)");
  }

  @Test
  void aSubclassKeepsItsNameIfTheTextHadIt() throws Exception {
    Build build =
        javac()
            .type(
                "Stored",
                "abstract class Stored { int id; public String toString() { return getClass().getSimpleName() + \"{id=\" + id + '}'; } }")
            .type("Pet", "class Pet extends Stored {}")
            .clean();

    assertThat(build.concatenated("Pet")).containsExactly("Pet(id=0)");
  }

  @Test
  void aGetterThatCopiesAndAFlagInAFormatOnlyListMembers() throws Exception {
    Build build =
        lombok()
            .type(
                "Team",
                """
                import java.util.*;
                @lombok.ToString class Team {
                  List<String> names = List.of("ada"); String password;
                  List<String> getNames() { return new ArrayList<>(names); }
                }
                """)
            .type(
                "Door",
                "class Door { boolean open; Boolean locked; public String toString() { return String.format(\"Door[open=%b, locked=%b]\", open, locked); } }")
            .clean();

    assertThat(build.concatenated("Team", "Door"))
        .containsExactly("Team(names=[ada], password=***)", "Door(open=false, locked=null)");
  }

  @Test
  void theReportFlagsCredentialsThatAnInheritedToStringMayPrint() throws Exception {
    String user = "class User extends Stored { String password; }";
    Build whole =
        javac()
            .against(Build.locationOf(ToStringBuilder.class))
            .type(
                "Stored",
                "abstract class Stored { public String toString() { return org.apache.commons.lang3.builder.ToStringBuilder.reflectionToString(this); } }")
            .type("User", user)
            .type(
                "Table", "@SuppressWarnings(\"serial\") class Table extends Error { String pin; }")
            .clean();
    Build alone = javac().after(whole).type("User", user).clean();

    assertThat(report(whole))
        .endsWith(
            """
            shop.Table
              left alone, because it has no toString() of its own

            shop.User
              left alone, because it inherits the toString() of shop.Stored, which is not levelled
              NOT MASKED  password
            """);
    assertThat(whole.notes()).singleElement().asString().contains("of which 1 hold a credential");
    assertThat(report(alone)).isEqualTo(report(whole));
  }

  @ParameterizedTest
  @EnumSource
  void itHoldsWholeInIncrementalBuildsAndAcrossModules(LombokOrder order) throws Exception {
    Build whole = lombok(order).type("User", USER).type("Base", BASE).clean();
    Build alone = lombok(order).after(whole).type("User", USER).clean();
    Path library = lombok(order).type("Base", BASE).clean().jar();
    Build module = lombok(order).against(library).type("User", USER).clean();

    assertThat(atEachDetail(whole, "User")).isEqualTo(USER_TEXTS);
    assertThat(atEachDetail(alone, "User")).isEqualTo(USER_TEXTS);
    assertThat(report(alone)).isEqualTo(report(whole));
    assertThat(module.text("shop.User", ALL, library)).isEqualTo(USER_TEXTS.get(2));
    assertThat(module.concatenated("User")).containsExactly("User(id=7)");
  }

  @Test
  void aClassThatStopsBeingADataClassLosesItsCompanion() throws Exception {
    Build first = javac().type("Key", "record Key(int id) { Key() { this(1); } }").clean();
    Build second =
        javac()
            .after(first)
            .type(
                "Key",
                "record Key(int id) { Key() { this(1); } public final String toString() { return \"key\"; } }")
            .clean();

    assertThat(atEachDetail(second, "Key")).containsOnly("key");
  }

  @ParameterizedTest
  @EnumSource
  void aBuilderIsMaskedEvenIfItsProductHasNoToString(LombokOrder order) throws Exception {
    Build build =
        lombok(order)
            .type(
                "Login",
                """
                @lombok.Builder class Login {
                  String name; String password;
                  public static void main(String[] args) { System.out.println(builder().name("ada").password("x")); }
                }
                """)
            .clean();

    assertThat(build.run("shop.Login"))
        .containsExactly("Login.LoginBuilder(name=ada, password=***)");
  }

  @Test
  void theReportSaysWhatBecameOfEachClass() throws Exception {
    Build build =
        lombok()
            .against(Build.locationOf(JsonValue.class))
            .type("Base", BASE)
            .type("Colour", "enum Colour { RED }")
            .type(
                "Failure",
                "@SuppressWarnings(\"serial\") @lombok.ToString class Failure extends Exception { int code; }")
            .type(
                "Hashed",
                "record Hashed(int id) { @Override public int hashCode() { return toString().hashCode(); } @Override public boolean equals(Object o) { return o == this; } }")
            .type(
                "Masked",
                "@lombok.ToString class Masked { String pin; String getPin() { return \"*\"; } }")
            .type("Service", "class Service {}")
            .type(
                "Sku",
                "class Sku { int id; @com.fasterxml.jackson.annotation.JsonValue public String toString() { return \"Sku(id=\" + id + \")\"; } }")
            .type(
                "Thing", "@lombok.ToString(callSuper = true) class Thing extends shopping.Item {}")
            .type(
                "User",
                USER.replace("String name", "@lombok.ToString.Exclude int age; String name"))
            .file(
                "shopping/Item.java",
                "package shopping; @lombok.ToString public class Item { int id; }")
            .clean();

    assertThat(report(build))
        .isEqualTo(
            """
            What -Alevelled.packages does with each class. A member shows from its detail up.

            shop.Base
              BRIEF       id
              MEDIUM      apiKey
              masked      apiKey

            shop.Colour
              left alone, because it is an enum

            shop.Failure
              left alone, because it is an exception

            shop.Hashed
              left alone, because its own methods use its text, which may be its value

            shop.Masked
              left alone, because its toString() does more than list members, at: getPin()
              NOT MASKED  pin

            shop.Service
              left alone, because it has no toString() of its own

            shop.Sku
              left alone, because it has @JsonValue, so its text is its value

            shop.Thing
              left alone, because it includes the toString() of shopping.Item, which is not levelled

            shop.User
              BRIEF       id
              MEDIUM      apiKey, name
              ALL         roles
              masked      apiKey
              not shown   age
            """);
    assertThat(build.notes())
        .containsExactly(
            "[DataClasses] Classes levelled: 2. Members masked: 2. Left with their own toString(): 5,"
                + " of which 1 hold a credential. The report is in "
                + build.generated().resolve("levelled-report.txt"));
  }

  @Test
  void aPackageWithoutClassesIsAWarningUnlessTheyAreCompiledAlready() throws IOException {
    Build main =
        new Build(Compiler.JAVAC, directory)
            .levelling("com.acme.modle,\n  com.acme.web.*")
            .file("com/acme/model/deep/A.java", "package com.acme.model.deep; class A {}")
            .file("com/acme/web/B.java", "package com.acme.web; class B {}");

    assertThat(main.messages())
        .extracting(Message::text)
        .containsExactly(
            "[EmptyPackage] -Alevelled.packages names \"com.acme.modle\", which holds no class. Did"
                + " you mean \"com.acme.model\"?");
    for (Path compiled : List.of(main.classes(), main.jar())) {
      Build tests = new Build(Compiler.JAVAC, directory).levelling("com.acme.model,com.acme.web");
      assertThat(tests.against(compiled).type("Test", "class Test {}").messages()).isEmpty();
    }
  }

  @Test
  void keepLeavesToStringAlone() throws Exception {
    Build build = lombok().options("-Alevelled.toString=keep").type("Base", BASE).clean();

    assertThat(build.concatenated("Base")).containsExactly("Base(id=7, apiKey=not-a-real-key)");
    assertThat(build.text("shop.Base", ALL)).isEqualTo("Base(id=7, apiKey=***)");
  }

  @Test
  void ecjLevelsRecordsAsArgumentsAndSaysWhatItCannotDo() throws Exception {
    Build build =
        new Build(Compiler.ECJ, directory)
            .levelling("shop")
            .type(
                "Login",
                "record Login(String name, String password) { Login() { this(\"ada\", \"x\"); } }")
            .type(
                "Pet",
                "class Pet { @Detail(BRIEF) int id; public String toString() { return \"Pet{id=\" + id + \"}\"; } }");

    assertThat(build.messages())
        .singleElement()
        .extracting(Message::text)
        .asString()
        .startsWith("[ToStringNotReplaced] -Alevelled.packages replaces no toString() here");
    assertThat(build.text("shop.Login", BRIEF)).isEqualTo("Login(name=ada, password=***)");
    assertThat(build.text("shop.Pet", BRIEF)).isEqualTo("Pet{id=0}");
  }

  private static List<String> atEachDetail(Build build, String name) throws Exception {
    String type = "shop." + name;
    return List.of(build.text(type, BRIEF), build.text(type, MEDIUM), build.text(type, ALL));
  }

  private static String report(Build build) throws IOException {
    return Files.readString(build.generated().resolve("levelled-report.txt"));
  }

  private Build javac() throws IOException {
    return new Build(Compiler.JAVAC, directory).levelling("shop");
  }

  private Build lombok() throws Exception {
    return lombok(LombokOrder.LOMBOK_LAST).allowingUnclaimedAnnotations();
  }

  private Build lombok(LombokOrder order) throws Exception {
    return order.build(directory).levelling("shop");
  }
}
