package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.internal.messages.Problem;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code -Alevelled.toString=replace} does to the classes that javac writes. */
class ReplacedToStringTest {
  private static final String ACCOUNT =
      """
      @SuppressWarnings("LeakingToString") @ToLevelledString(brief = {"id", "phone"})
      class Account {
        int id = 1;
        @Secret String phone = "5550100123";
        int twice(int number) {
          int result = number * 2;
          return result;
        }
        @Override public String toString() {
          return id + "/" + phone;
        }
      }
      """;

  @TempDir Path directory;

  @Test
  void everyKindOfToStringGivesTheLevelledText() throws IOException {
    Build build =
        javac()
            .type(
                "Main",
                """
                class Main {
                  @ToLevelledString(brief = {"id", "card"}) record Payment(int id, @Secret String card) {}

                  @ToLevelledString(brief = "item") static class Box<T extends Comparable<T>> {
                    T item;
                    @Secret String code = "1234";
                    Box(T item) { this.item = item; }
                    @Override public String toString() {
                      do { code = code.substring(1); } while (code.length() > 2);
                      return code;
                    }
                  }

                  static class Base { int id = 2; @Override public String toString() { return "base"; } }
                  @ToLevelledString(brief = "id") class Inner extends Base {}
                  @ToLevelledString static class Bare {}

                  @ToLevelledString abstract static class Shape { @Override public abstract String toString(); }
                  @ToLevelledString abstract static class Round extends Shape {}
                  @ToLevelledString static class Circle extends Round {
                    @Override public final String toString() { return "circle"; }
                  }
                  @ToLevelledString static class Dot extends Circle {}

                  @Secret(keepLast = 4) record Iban(String text) {}
                  @Secret(keepLast = 2) static class Pin { @Override public String toString() { return "123456"; } }
                  @Secret interface Credential {}
                  record Password(String text) implements Credential {}

                  @ToLevelledString enum Colour { RED }
                  @Secret enum Role { ADMIN { } }
                  @ToLevelledString(keepToString = true) record Sku(String code) {
                    @Override public String toString() { return code; }
                  }
                  record Plain(Payment payment) {}

                  public static void main(String[] args) {
                    Object anonymous = new Credential() { @Override public String toString() { return "hunter2"; } };
                    for (Object each : new Object[] {
                        new Payment(7, "4111"), new Box<>("tea"), new Main().new Inner(), new Bare(), new Circle(),
                        new Dot(), new Iban("GB33BUKB20201555555555"), new Pin(), new Password("hunter2"), anonymous,
                        Colour.RED, Role.ADMIN, new Sku("A-1"), new Plain(new Payment(8, "4111"))}) {
                      System.out.println(each);
                    }
                  }
                }
                """)
            .clean();

    assertThat(build.run("shop.Main"))
        .containsExactly(
            "Main.Payment(id=7, card=***)",
            "Main.Box(item=tea)",
            "Main.Inner(id=2)",
            "Main.Bare()",
            "Main.Circle()",
            "Main.Dot()",
            "***5555",
            "***56",
            "***",
            "***",
            "RED",
            "ADMIN",
            "A-1",
            "Plain[payment=Main.Payment(id=8, card=***)]");
  }

  @ParameterizedTest
  @EnumSource
  void lomboksToStringIsReplacedAndACycleEnds(LombokOrder order) throws Exception {
    Build build =
        order
            .build(directory)
            .replacing()
            .type(
                "Main",
                """
                import lombok.*;
                class Main {
                  @Data @ToLevelledString(brief = {"card", "line"}) static class Order { @Secret String card = "4111"; Line line; }
                  @Data @ToLevelledString(brief = "order") static class Line { Order order; }
                  @Value static class Dto { Order order; }

                  public static void main(String[] args) {
                    Order order = new Order();
                    order.setLine(new Line());
                    order.getLine().setOrder(order);
                    System.out.println(new Dto(order));
                  }
                }
                """)
            .clean();

    assertThat(build.run("shop.Main"))
        .containsExactly(
            "Main.Dto(order=Main.Order(card=***, line=Main.Line(order=Main.Order(<cycle>))))");
  }

  @ParameterizedTest
  @EnumSource
  void lomboksBuildersPrintNoSecret(LombokOrder order) throws Exception {
    Build build =
        order
            .build(directory)
            .replacing()
            .options("-Xlint:-cast") // In Lombok's own code.
            .type(
                "Main",
                """
                import lombok.*;
                import lombok.experimental.SuperBuilder;
                import java.util.*;
                class Main {
                  @Builder @ToLevelledString static class Order<T> {
                    long id; int[] sizes; String[][] grid; T item;
                    @Secret int pin;
                    @Secret @Builder.Default String card = "none";
                    @Secret @Singular Map<String, String> keys;
                    @Omit String raw;
                    @ToString.Exclude String notes;
                  }
                  @SuperBuilder @ToLevelledString static class Person { @Secret String phone; }
                  @SuperBuilder @ToLevelledString static class Member extends Person { int id; @Secret String card; }
                  @ToLevelledString static class Login {
                    @Secret String hash; String user;
                    @Builder(builderClassName = "Draft", buildMethodName = "done")
                    Login(String user, String typed) { this.user = user; hash = typed; }
                  }
                  @Builder @Secret record Key(String bits) {}
                  @Builder @ToLevelledString(keepToString = true) static class Kept { @Secret String word; }
                  static class Factory { @Builder static Key key(String bits) { return new Key(bits); } }
                  @Builder static class Plain { String name; }

                  public static void main(String[] args) {
                    System.out.println(Order.builder().id(7).sizes(new int[] {1}).grid(new String[][] {{"a"}}).item('x')
                        .pin(9999).card("4111").key("k", "v").raw("r").notes("n"));
                    System.out.println(Member.builder().phone("555").id(2).card("4111"));
                    System.out.println(Login.builder().user("ada").typed("hunter2"));
                    System.out.println(Key.builder().bits("101"));
                    System.out.println(Kept.builder().word("w"));
                    System.out.println(Factory.builder().bits("101"));
                    System.out.println(Plain.builder().name("n"));
                  }
                }
                """)
            .clean();

    assertThat(build.run("shop.Main"))
        .containsExactly(
            "Main.Order.OrderBuilder(id=7, sizes=[1], grid=[[a]], item=x, pin=***, card$value=***,"
                + " keys$key=***, keys$value=***, raw=***, notes=***)",
            "Main.Member.MemberBuilder(super=Main.Person.PersonBuilder(phone=***), id=2, card=***)",
            "Main.Login.Draft(user=ada, typed=***)",
            "Main.Key.KeyBuilder(bits=***)",
            "Main.Kept.KeptBuilder(word=***)",
            "Main.Factory.KeyBuilder(bits=***)",
            "Main.Plain.PlainBuilder(name=n)");
  }

  /**
   * An incremental build may compile such a class alone, and then none of our annotations is seen.
   */
  @ParameterizedTest
  @EnumSource
  void aSecretsSubtypeIsReplacedWhenCompiledAlone(LombokOrder order) throws Exception {
    Build library = javac().type("Credential", "@Secret interface Credential {}").clean();
    Build build =
        order
            .build(directory)
            .replacing()
            .against(library.classes())
            .type(
                "Password",
                """
                @lombok.Data class Password implements Credential {
                  String text = "hunter2";
                  public static void main(String[] args) { System.out.println(new Password()); }
                }
                """)
            .clean();

    assertThat(build.run("shop.Password")).containsExactly("***");
  }

  @Test
  void sourcesForJava8AreToldWhatIsNeededAndWorkOnANewerJvm() throws Exception {
    Build build = javac().options("--release", "8", "-Xlint:-options").type("Account", ACCOUNT);

    assertThat(build.messages())
        .extracting(Build.Message::text)
        .containsOnlyOnce(Problem.OLD_RELEASE.message(8));
    assertThat(build.concatenated("Account")).containsExactly("Account(id=1, phone=***)");
  }

  @Test
  void withoutTheOptionNothingChanges() throws Exception {
    Build kept = new Build(Compiler.JAVAC, directory).type("Account", ACCOUNT).clean();
    Build unprocessed =
        new Build(Compiler.JAVAC, directory).options("-proc:none").type("Account", ACCOUNT).clean();

    assertThat(account(kept)).hasSameBinaryContentAs(account(unprocessed));
  }

  @Test
  void otherMembersAndDebugInformationStayAndTheOutputIsReproducible() throws IOException {
    Build kept =
        new Build(Compiler.JAVAC, directory).options("-g").type("Account", ACCOUNT).clean();
    Build replaced = javac().options("-g").type("Account", ACCOUNT).clean();
    Build again = javac().options("-g").type("Account", ACCOUNT).clean();

    String[] before = javap(account(kept)).split("public java.lang.String toString", 2);
    String[] after = javap(account(replaced)).split("public java.lang.String toString", 2);
    assertThat(after[0]).contains("Account.java", "result").isEqualTo(before[0]);
    assertThat(after[1])
        .contains("ReplacedToString.of", "line 11: 0")
        .containsPattern(" 0 +\\d+ +0 +this ");
    assertThat(account(again)).hasSameBinaryContentAs(account(replaced));
  }

  @Test
  void objectsSerializedBeforeCanStillBeRead() throws Exception {
    String source =
        """
        @SuppressWarnings("serial") class Outer {
          @ToLevelledString protected static class Cart implements java.io.Serializable { int id; }
          @ToLevelledString static class Pinned implements java.io.Serializable { private static final long serialVersionUID = 5; }
        }
        """;
    Build kept = new Build(Compiler.JAVAC, directory).type("Outer", source).clean();

    assertThat(serialVersions(javac().type("Outer", source).clean()))
        .isEqualTo(serialVersions(kept));
  }

  @Test
  void aNamedModuleIsReplacedToo() throws IOException {
    Build build =
        javac()
            .options("--module-path", Build.API.toString())
            .file("module-info.java", "module shop { requires dev.levelled; }")
            .type(
                "Main",
                """
                @ToLevelledString(brief = "card") record Main(@Secret String card) {
                  public static void main(String[] args) { System.out.println(new Main("4111")); }
                }
                """)
            .clean();

    String modules = Build.joined(List.of(Build.API, build.classes()));
    assertThat(build.run("shop.Main", "-p", modules, "--add-modules", "shop"))
        .containsExactly("Main(card=***)");
  }

  /** The command line finds both processors by itself, and may have no output folder. */
  @Test
  void plainJavacReplacesClassesBesideTheirSourcesAndAcceptsTheOptionAnywhere() throws IOException {
    Path folder = Files.createDirectories(directory.resolve("shop"));
    Path key =
        Files.writeString(
            folder.resolve("Key.java"), "package shop; @dev.levelled.Secret record Key() {}");
    Path plain = Files.writeString(folder.resolve("Plain.java"), "package shop; class Plain {}");

    for (Path source : List.of(key, plain)) {
      String output =
          tool(
              "javac",
              "-Xlint:all",
              "-Werror",
              "-Alevelled.toString=replace",
              "-s",
              directory.toString(),
              "-cp",
              Build.API.toString(),
              "-processorpath",
              Build.PROCESSOR_PATH,
              source.toString());
      assertThat(output).isEmpty();
    }
    assertThat(javap(folder.resolve("Key.class"))).contains("ReplacedToString.of");
  }

  private Build javac() throws IOException {
    return new Build(Compiler.JAVAC, directory).replacing();
  }

  private static Path account(Build build) {
    return build.classes().resolve("shop/Account.class");
  }

  private static List<Long> serialVersions(Build build) throws Exception {
    List<Long> versions = new ArrayList<>();
    try (var loader = Build.loader(Build.class.getClassLoader(), build.classes())) {
      for (String name : List.of("shop.Outer$Cart", "shop.Outer$Pinned")) {
        versions.add(ObjectStreamClass.lookup(loader.loadClass(name)).getSerialVersionUID());
      }
    }
    return versions;
  }

  private static String javap(Path classFile) {
    return tool("javap", "-p", "-c", "-l", classFile.toString());
  }

  private static String tool(String name, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments);
    assertThat(status).as(text.toString()).isZero();
    return text.toString();
  }
}
