package dev.levelled.compiler.differential;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.internal.dozer.DozerModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Finds requests to which Dozer has no answer to keep. Where a source has become two targets that
 * both fit a later field, it picks by their identity hash codes. And its identity table throws when
 * it merges within an element of another collection.
 */
final class Unreliable extends MappedFieldsTracker {
  private record Mapped(Object source, Object target, String mapId) {}

  private final List<Mapped> mapped = new ArrayList<>();
  private final Map<Integer, Integer> sizeAtStart = new HashMap<>();
  private boolean found;

  private Unreliable() {}

  static boolean isAnswerOf(Mapper stock, Function<Mapper, Outcome> request) {
    Unreliable spy = new Unreliable();
    DozerModel.of(stock).open(spy).request(false, request::apply);
    return spy.found;
  }

  @Override
  public void put(Object source, Object target, String mapId) {
    try {
      super.put(source, target, mapId);
    } catch (NullPointerException e) {
      found = true;
      throw e;
    }
    mapped.add(new Mapped(source, target, mapId));
  }

  @Override
  public Object getMappedValue(Object source, Class<?> type, String mapId) {
    Object chosen = super.getMappedValue(source, type, mapId);
    found |=
        chosen != null
            && mapped.stream()
                .anyMatch(
                    other ->
                        other.source == source
                            && other.target != chosen
                            && type.isInstance(other.target)
                            && Objects.equals(other.mapId, mapId));
    return chosen;
  }

  @Override
  public Integer startTransaction() {
    Integer id = super.startTransaction();
    sizeAtStart.put(id, mapped.size());
    return id;
  }

  @Override
  public void rollbackTransaction(Integer id) {
    super.rollbackTransaction(id);
    mapped.subList(sizeAtStart.get(id), mapped.size()).clear();
  }
}
