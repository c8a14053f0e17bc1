package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.compiler.differential.RandomType.Keyed;
import dev.levelled.compiler.differential.RandomType.Leaf;
import dev.levelled.compiler.differential.RandomType.Many;
import dev.levelled.compiler.differential.RandomType.Present;
import dev.levelled.mapper.InvalidMappingsException;
import dev.levelled.mapper.MapperBuilder;
import dev.levelled.mapper.Mappers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.tools.ToolProvider;
import lombok.Getter;
import lombok.Setter;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Between two random generic types, every value of a result fits its declared type and keeps its
 * content, or the mapping fails with its path. For a longer run: {@code -Dtypes.pairs=2000}.
 */
public class GenericTypesTest {
  private static final int PAIRS = Integer.getInteger("types.pairs", 150);

  private static final Leaf TEXT = new Leaf(String.class, Integer::toString);
  private static final List<Leaf> NUMBERS =
      List.of(
          TEXT,
          new Leaf(Integer.class, number -> number),
          new Leaf(Long.class, number -> (long) number),
          new Leaf(BigDecimal.class, BigDecimal::new));
  private static final List<Leaf> BEANS =
      List.of(new Leaf(Pet.class, Pet::of), new Leaf(PetRecord.class, PetRecord::new));
  private static final Leaf DTO = new Leaf(PetDto.class, number -> new PetDto());

  private static final Random RANDOM = new Random(Long.getLong("types.seed", 1));
  private static final List<Case> CASES = new ArrayList<>();
  private static URLClassLoader compiled;

  @Getter
  @Setter
  public static class Pet {
    private int number;

    static Pet of(int number) {
      Pet pet = new Pet();
      pet.number = number;
      return pet;
    }

    @Override
    public String toString() {
      return Integer.toString(number);
    }
  }

  @Getter
  @Setter
  public static class PetDto {
    private String number;

    @Override
    public String toString() {
      return number;
    }
  }

  public record PetRecord(int number) {
    @Override
    public String toString() {
      return Integer.toString(number);
    }
  }

  /** The types of {@code S<number>.value} and {@code T<number>.value}. */
  private record Case(int number, RandomType from, RandomType to, boolean fits) {
    Class<?> holder(String prefix) throws ClassNotFoundException {
      return compiled.loadClass("Holders$" + prefix + number);
    }

    Object source(Object value) throws ReflectiveOperationException {
      Object source = holder("S").getConstructor().newInstance();
      FieldUtils.writeField(source, "value", value, true);
      return source;
    }

    @Override
    public String toString() {
      return (number + ": " + from.code() + " to " + to.code())
          .replaceAll("\\b([a-z]\\w*\\.)+|GenericTypesTest\\.", "");
    }
  }

  @BeforeAll
  static void compileRandomClasses(@TempDir Path folder) throws IOException {
    StringBuilder code = new StringBuilder("public class Holders {\n");
    code.append(bean("Base<V>", "V"));
    code.append(bean("ListBase<V>", "java.util.List<V>"));
    code.append("public static class Middle<U, V> extends ListBase<V> {}\n");
    for (int number = 0; number < PAIRS; number++) {
      Case each = randomCase(number, 1 + RANDOM.nextInt(4), number % 10 != 0);
      CASES.add(each);
      code.append(holder("S" + number, each.from())).append(holder("T" + number, each.to()));
    }
    Path file = Files.writeString(folder.resolve("Holders.java"), code + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", file.toString()))
        .isZero();
    compiled =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, GenericTypesTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    compiled.close();
  }

  private static Case randomCase(int number, int depth, boolean fits) {
    if (depth == 0) {
      if (!fits) {
        return new Case(number, pick(NUMBERS), DTO, false);
      }
      return RANDOM.nextBoolean()
          ? new Case(number, pick(NUMBERS), pick(NUMBERS), true)
          : new Case(number, pick(BEANS), RANDOM.nextBoolean() ? DTO : pick(BEANS), true);
    }
    Case inner = randomCase(number, depth - 1, fits);
    return switch (RANDOM.nextInt(8)) {
      case 0, 1, 2 -> new Case(number, keyed(inner.from()), keyed(inner.to()), fits);
      case 3 -> new Case(number, new Present(inner.from()), new Present(inner.to()), fits);
      default -> new Case(number, many(inner.from()), many(inner.to()), fits);
    };
  }

  private static RandomType keyed(RandomType element) {
    return new Keyed(pick(NUMBERS), RANDOM.nextInt(4) == 0, element);
  }

  private static RandomType many(RandomType element) {
    Class<?> kind =
        pick(List.of(List.class, List.class, Set.class, Collection.class, Object[].class));
    return new Many(kind, RANDOM.nextInt(4) == 0, element);
  }

  private static <T> T pick(List<T> choices) {
    return choices.get(RANDOM.nextInt(choices.size()));
  }

  /** A class whose property "value" has the type: its own, or inherited through a type variable. */
  private static String holder(String name, RandomType type) {
    int style = RANDOM.nextInt(4);
    if (style == 0) {
      return "public static class %s extends Base<%s> {}%n".formatted(name, type.code());
    }
    if (style == 1 && type instanceof Many many && many.kind() == List.class) {
      return "public static class %s extends Middle<Void, %s> {}%n"
          .formatted(name, many.element().code());
    }
    return style == 2
        ? "public static class %s { private %2$s value; public %2$s value() { return value; } public void value(%2$s v) { value = v; } }%n"
            .formatted(name, type.code())
        : bean(name, type.code());
  }

  private static String bean(String name, String type) {
    return "public static class %s { private %2$s value; public %2$s getValue() { return value; } public void setValue(%2$s v) { value = v; } }%n"
        .formatted(name, type);
  }

  @ParameterizedTest
  @EnumSource
  void aResultFitsItsTypeAndKeepsItsContent(Execution execution) {
    Mapper mapper = execution.of(Mappers.builder()::build);
    SoftAssertions all = new SoftAssertions();
    for (Case each : CASES.stream().filter(Case::fits).toList()) {
      Object value = each.from().value(new AtomicInteger()::incrementAndGet);
      all.assertThatCode(
              () -> {
                Object target = mapper.map(each.source(value), each.holder("T"));
                assertThat(each.to().contentOf(FieldUtils.readField(target, "value", true)))
                    .isEqualTo(each.from().contentOf(value));
              })
          .as("%s", each)
          .doesNotThrowAnyException();
    }
    all.assertAll();
  }

  @ParameterizedTest
  @EnumSource
  void whatCannotFitFailsWithItsPath(Execution execution) {
    Mapper mapper = execution.of(Mappers.builder()::build);
    for (Case each : CASES.stream().filter(candidate -> !candidate.fits()).toList()) {
      Object value = each.from().value(new AtomicInteger()::incrementAndGet);

      assertThatThrownBy(() -> mapper.map(each.source(value), each.holder("T")), "%s", each)
          .isInstanceOf(MappingException.class)
          .hasMessageStartingWith("Cannot map S" + each.number() + ".value")
          .hasMessageContaining("PetDto");
    }
  }

  @Test
  void theCheckRefusesExactlyThePairsThatCannotFit() throws ClassNotFoundException {
    StringBuilder xml = new StringBuilder("<mappings>");
    for (Case each : CASES) {
      xml.append(Stock.mapping(each.holder("S"), each.holder("T"), "type='one-way'", ""))
          .append('\n');
    }
    byte[] file = (xml + "</mappings>").getBytes(StandardCharsets.UTF_8);
    MapperBuilder builder =
        Mappers.builder().classLoader(compiled).xmlMapping(() -> new ByteArrayInputStream(file));

    assertThatThrownBy(builder::check)
        .isInstanceOfSatisfying(
            InvalidMappingsException.class,
            refusal ->
                assertThat(refusal.problems())
                    .map(problem -> CASES.get(problem.line() - 1))
                    .isEqualTo(CASES.stream().filter(each -> !each.fits()).toList()));
  }
}
