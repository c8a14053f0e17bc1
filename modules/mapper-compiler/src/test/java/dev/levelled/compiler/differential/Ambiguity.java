package dev.levelled.compiler.differential;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.internal.dozer.DozerModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Finds requests to which Dozer has no one answer: where a source has become two targets that both
 * fit a later field, it picks by their identity hash codes.
 */
final class Ambiguity extends MappedFieldsTracker {
  private record Mapped(Object source, Object target, String mapId) {}

  private final List<Mapped> mapped = new ArrayList<>();
  private final Map<Integer, Integer> sizeAtStart = new HashMap<>();
  private boolean found;

  private Ambiguity() {}

  static boolean arises(Mapper stock, Consumer<Mapper> request) {
    Ambiguity spy = new Ambiguity();
    request.accept(DozerModel.of(stock).open(spy).mapper());
    return spy.found;
  }

  @Override
  public void put(Object source, Object target, String mapId) {
    super.put(source, target, mapId);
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
