package dev.levelled.mapper.internal.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether it scans or uses its index, the table answers as a plain list of entries does. */
class IdentityTableTest {
  private static final List<String> MAP_IDS = Arrays.asList(null, "short", "long");
  private static final int BIT = IdentityTable.classBit(Object.class);

  private record Entry(Object source, Object target, String mapId) {}

  private final IdentityTable table = new IdentityTable();
  private final List<Entry> entries = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void itFindsTheEarliestTargetAfterAnyChanges(int seed) {
    Random random = new Random(seed);
    List<Object> sources = Stream.generate(Object::new).limit(100L * seed).toList();

    for (int round = 0; round < 400; round++) {
      String mapId = MAP_IDS.get(random.nextInt(MAP_IDS.size()));
      List<Object> some = random.ints(8, 0, sources.size()).mapToObj(sources::get).toList();
      switch (random.nextInt(4)) {
        case 0 -> forgetFrom(Math.max(0, entries.size() - random.nextInt(8)));
        case 1 -> rememberTogether(some, mapId);
        default -> remember(some.get(0), mapId);
      }

      for (Object source : some) {
        assertThat(table.find(source, BIT, Object.class, mapId)).isSameAs(earliest(source, mapId));
      }
    }
    assertThat(table.size()).isEqualTo(entries.size()).isGreaterThan(32);
  }

  private void remember(Object source, String mapId) {
    Entry entry = new Entry(source, new Object(), mapId);
    entries.add(entry);
    table.remember(source, BIT, entry.target(), mapId);
  }

  private void rememberTogether(List<Object> sources, String mapId) {
    int count = table.rememberSources(new ArrayList<>(sources), Object.class, BIT);
    int fresh = 0;
    for (; fresh < sources.size() && isNew(sources.get(fresh)); fresh++) {
      Entry entry = new Entry(sources.get(fresh), new Object(), mapId);
      assertThat(table.setTarget(entries.size(), entry.target(), mapId)).isSameAs(entry.source());
      entries.add(entry);
    }
    assertThat(count).isEqualTo(fresh);
  }

  private void forgetFrom(int first) {
    entries.subList(first, entries.size()).clear();
    table.forgetFrom(first);
  }

  private boolean isNew(Object source) {
    return entries.stream().map(Entry::source).noneMatch(source::equals);
  }

  private Object earliest(Object source, String mapId) {
    return entries.stream()
        .filter(entry -> entry.source().equals(source) && Objects.equals(entry.mapId(), mapId))
        .map(Entry::target)
        .findFirst()
        .orElse(null);
  }
}
