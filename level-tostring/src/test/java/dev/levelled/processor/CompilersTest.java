package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.internal.OptionProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every build here has all warnings on, and must give none. */
class CompilersTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void aRecordPrintsInDeclarationOrder(Compiler compiler) throws Exception {
    assertThat(order(compiler).text("shop.Order", ALL))
        .isEqualTo("Order(id=7, card=***1111, total=3)");
  }

  private Build order(Compiler compiler, String... options) throws IOException {
    return new Build(compiler, directory)
        .options(options)
        .type(
            "Order",
            """
                @ToLevelledString(brief = "id")
                record Order(long id, @Detail(MEDIUM) @Secret(keepLast = 4) String card,
                    @SuppressWarnings("all") @Omit int x) {
                  Order() { this(7, "4111111111111111", 0); }
                  @Detail(ALL) int total() { return 3; }
                  @Override public String toString() { return ""; }
                }
                """)
        .clean();
  }

  @Test
  void theCompanionReadsAsIfWrittenByHand() throws Exception {
    assertThat(order(Compiler.JAVAC, "-proc:only").generated().resolve("shop/Order$$Levelled.java"))
        .hasContent(
            """
            package shop;

            import dev.levelled.LevelOfDetail;
            import dev.levelled.spi.Generated;
            import dev.levelled.spi.Renderer;
            import java.lang.String;
            import java.lang.invoke.MethodHandles;

            /** The renderer of {@code shop.Order}. Written by level-tostring. */
            @Generated
            final class Order$$Levelled {
              static {
                String type = "shop.Order";
                Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
                renderer.field(type, "id", LevelOfDetail.BRIEF);
                renderer.field(type, "card", LevelOfDetail.MEDIUM).secret(4);
                renderer.method(type, "total", LevelOfDetail.ALL);
                renderer.register();
              }

              private Order$$Levelled() {}
            }
            """);
  }

  @ParameterizedTest
  @EnumSource
  void anyLegalNameWorks(Compiler compiler) throws Exception {
    Build build =
        new Build(compiler, directory)
            .type("Renderer", "@ToLevelledString class Renderer {}")
            .type("MethodHandles", "@ToLevelledString class MethodHandles {}")
            .type("Generated", "@ToLevelledString class Generated {}")
            .type("String", "@ToLevelledString class String {}")
            .type("java", "@ToLevelledString class java {}")
            .type("A_B", "@ToLevelledString class A_B { int one = 1; }")
            .type("A", "class A { @ToLevelledString static class B { int two = 2; } }")
            .type(
                "$L$",
                """
                @ToLevelledString(brief = {"$S", "gr\\u00f6\\u00dfe"})
                class $L$ {
                  int $S, gr\\u00f6\\u00dfe, \\u540d, type, renderer, record, var, id, ID, __;
                  Object parts = new Object[] {new Renderer(), new String(), new A_B(), new A.B()};
                }
                """)
            .file("Bare.java", "@dev.levelled.ToLevelledString class Bare { int x = 1; }")
            .clean();

    assertThat(build.text("shop.$L$", BRIEF)).isEqualTo("$L$($S=0, größe=0)");
    assertThat(build.text("shop.$L$", ALL))
        .isEqualTo(
            "$L$($S=0, größe=0, 名=0, type=0, renderer=0, record=0, var=0, id=0, ID=0, __=0,"
                + " parts=[Renderer(), String(), A_B(one=1), A.B(two=2)])");
    assertThat(build.text("Bare", ALL)).isEqualTo("Bare(x=1)");
  }

  @ParameterizedTest
  @EnumSource
  void deprecatedPrivateAndRawTypesGiveNoWarning(Compiler compiler) throws Exception {
    Build build =
        new Build(compiler, directory)
            .type(
                "Old",
                """
                @Deprecated(forRemoval = true)
                class Old {
                  private enum Hidden { X }
                  @ToLevelledString
                  private static final class Inner<T extends Number & Comparable<T>> {
                    private Hidden hidden = Hidden.X;
                    private T[] values;
                    private java.util.List<? super T> list;
                  }
                }
                """)
            .clean();

    assertThat(build.text("shop.Old$Inner", ALL))
        .isEqualTo("Old.Inner(hidden=X, values=null, list=null)");
  }

  @Test
  void aThousandFieldsPrint() throws Exception {
    String fields =
        IntStream.range(0, 1_000).mapToObj(i -> "f" + i + "=" + i).collect(joining(", "));
    Build build =
        new Build(Compiler.JAVAC, directory)
            .type("Wide", "@ToLevelledString class Wide { int " + fields + "; }")
            .clean();

    assertThat(build.text("shop.Wide", ALL)).isEqualTo("Wide(" + fields + ")");
  }

  @ParameterizedTest
  @EnumSource
  void lombokMayRunFirstOrLast(LombokOrder order) throws Exception {
    Build build =
        order
            .build(directory)
            .type(
                "Order",
                """
                @lombok.Data
                @lombok.experimental.FieldDefaults(level = lombok.AccessLevel.PRIVATE)
                @lombok.experimental.FieldNameConstants
                @lombok.EqualsAndHashCode(cacheStrategy = lombok.EqualsAndHashCode.CacheStrategy.LAZY)
                @ToLevelledString(brief = Order.Fields.id)
                class Order {
                  long id = 7;
                  Line line = Line.builder().sku("tea").build();
                  @lombok.Getter(lazy = true) final int total = Integer.parseInt("3");
                }
                """)
            .type(
                "Line",
                """
                @lombok.Value @lombok.Builder @ToLevelledString
                class Line { String sku; @lombok.Builder.Default int quantity = 1; }
                """)
            .clean();

    assertThat(build.text("shop.Order", BRIEF)).isEqualTo("Order(id=7)");
    assertThat(build.text("shop.Order", ALL))
        .isEqualTo("Order(id=7, line=Line(sku=tea, quantity=1), total=<not loaded>)");
  }

  @ParameterizedTest
  @EnumSource
  void aClassWaitsForTypesThatAnotherProcessorGenerates(Compiler compiler) throws Exception {
    Build build =
        new Build(compiler, directory)
            .processors(new Generator(), new LevelledProcessor())
            .type("Child", "@ToLevelledString(brief = \"id\") class Child extends Later {}")
            .type("Holder", "@ToLevelledString class Holder { Later later = new Later(); }")
            .type(
                "Mirror", "@ToLevelledString(of = Later.class, brief = Later.NAME) class Mirror {}")
            .clean();

    assertThat(build.text("shop.Child", BRIEF)).isEqualTo("Child(id=1)");
    assertThat(build.text("shop.Holder", ALL)).isEqualTo("Holder(later=Later(id=1, other=2))");
  }

  @SupportedAnnotationTypes("*")
  private static final class Generator extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("shop.Later").openWriter()) {
          out.write(
              "package shop; class Later { static final String NAME = \"id\"; int id = 1, other ="
                  + " 2; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void gradleIsToldThatEachClassIsProcessedAlone() {
    assertThat(
            LevelledProcessor.class.getResourceAsStream(
                "/META-INF/gradle/incremental.annotation.processors"))
        .hasContent(
            OptionProcessor.class.getName()
                + ",isolating\n"
                + LevelledProcessor.class.getName()
                + ",isolating");
  }
}
