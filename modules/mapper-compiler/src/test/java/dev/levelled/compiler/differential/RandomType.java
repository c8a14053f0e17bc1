package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generic type that can write its own source code, make a value, and check one. */
sealed interface RandomType {
  String code();

  Class<?> erasure();

  /** A value whose leaves stand for the next numbers. */
  Object value(IntSupplier numbers);

  /**
   * Fails unless the value fits throughout; returns the numbers that it holds, in their nesting.
   */
  String contentOf(Object value);

  /** A value that stands for a number, which is its text. */
  record Leaf(Class<?> erasure, IntFunction<Object> making) implements RandomType {
    @Override
    public String code() {
      return erasure.getCanonicalName();
    }

    @Override
    public Object value(IntSupplier numbers) {
      return making.apply(numbers.getAsInt());
    }

    @Override
    public String contentOf(Object value) {
      assertThat(value).isInstanceOf(erasure);
      return value.toString();
    }
  }

  /** A list, set, collection or array of two elements. */
  record Many(Class<?> kind, boolean wildcard, RandomType element) implements RandomType {
    @Override
    public String code() {
      return kind.isArray()
          ? element.code() + "[]"
          : kind.getName() + "<" + argument(wildcard, element) + ">";
    }

    @Override
    public Class<?> erasure() {
      return kind.isArray() ? element.erasure().arrayType() : kind;
    }

    @Override
    public Object value(IntSupplier numbers) {
      List<Object> elements = List.of(element.value(numbers), element.value(numbers));
      if (kind.isArray()) {
        return elements.toArray((Object[]) Array.newInstance(element.erasure(), 0));
      }
      return kind == Set.class ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
    }

    @Override
    public String contentOf(Object value) {
      assertThat(value).isInstanceOf(erasure());
      Stream<?> elements =
          value instanceof Object[] array ? Stream.of(array) : ((Collection<?>) value).stream();
      return elements.map(element::contentOf).sorted().toList().toString();
    }
  }

  /** A map of two entries. */
  record Keyed(RandomType key, boolean wildcard, RandomType element) implements RandomType {
    @Override
    public String code() {
      return "java.util.Map<" + key.code() + ", " + argument(wildcard, element) + ">";
    }

    @Override
    public Class<?> erasure() {
      return Map.class;
    }

    @Override
    public Object value(IntSupplier numbers) {
      Map<Object, Object> map = new HashMap<>();
      IntStream.range(0, 2).forEach(i -> map.put(key.value(numbers), element.value(numbers)));
      return map;
    }

    @Override
    public String contentOf(Object value) {
      assertThat(value).isInstanceOf(Map.class);
      return ((Map<?, ?>) value)
          .entrySet().stream()
              .map(each -> key.contentOf(each.getKey()) + "=" + element.contentOf(each.getValue()))
              .sorted()
              .toList()
              .toString();
    }
  }

  /** An optional that is not empty. */
  record Present(RandomType element) implements RandomType {
    @Override
    public String code() {
      return "java.util.Optional<" + element.code() + ">";
    }

    @Override
    public Class<?> erasure() {
      return Optional.class;
    }

    @Override
    public Object value(IntSupplier numbers) {
      return Optional.of(element.value(numbers));
    }

    @Override
    public String contentOf(Object value) {
      assertThat(value).isInstanceOf(Optional.class);
      return element.contentOf(((Optional<?>) value).orElseThrow());
    }
  }

  private static String argument(boolean wildcard, RandomType type) {
    return (wildcard ? "? extends " : "") + type.code();
  }
}
