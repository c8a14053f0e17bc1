package dev.levelled.internal;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Secret;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
  @Secret
  static final class Key {}

  record Holder(int n, String s, Object value) {}

  static Stream<UnaryOperator<Object>> routes() {
    return Stream.of(
        value -> value,
        value -> new Object[] {null, value},
        value -> List.of(1, value),
        Set::of,
        value -> Map.of(value, 1),
        value -> Map.of(1, value),
        value -> Map.entry(1, value),
        Optional::of,
        AtomicReference::new,
        value -> new Holder(1, "s", value),
        value -> Stream.concat(nCopies(5_000, 0).stream(), Stream.of(value)).toList());
  }

  @ParameterizedTest
  @MethodSource("routes")
  void findsALevelledObjectAndNothingElse(UnaryOperator<Object> route) {
    assertThat(Rendering.isOrHoldsLevelled(route.apply(route.apply(new Key())))).isTrue();
    assertThat(Rendering.isOrHoldsLevelled(route.apply(route.apply(new Object())))).isFalse();
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void aPlainCycleEnds() {
    List<Object> list = new ArrayList<>();
    list.add(list);

    assertThat(Rendering.isOrHoldsLevelled(list)).isFalse();
  }

  @Test
  void whatCannotBeSearchedToItsEndCountsAsLevelled() {
    Object deep = "x";
    for (int i = 0; i < 100_000; i++) {
      deep = List.of(deep);
    }

    assertThat(Rendering.isOrHoldsLevelled(deep)).isTrue();
    assertThat(Rendering.isOrHoldsLevelled(nCopies(Integer.MAX_VALUE, "x"))).isTrue();
  }
}
