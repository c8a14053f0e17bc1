package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.MappedFieldsTracker;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Dozer's table of what has been mapped, with three differences: a constructed object enters it
 * only when it is complete, a nested call's result is recorded under that call's map-id, and a
 * value that Dozer cannot map is answered as if it had been mapped already.
 */
@SuppressWarnings("ReferenceEquality")
final class Identities extends MappedFieldsTracker {
  /** A {@code Mapper.map} call with a map-id, whose result Dozer records under none. */
  static final class Call {
    private final Object source;
    private final String mapId;
    private final boolean nested;
    private @Nullable Object target;

    Call(Object source, String mapId, boolean nested) {
      this.source = source;
      this.mapId = mapId;
      this.nested = nested;
    }
  }

  private final MappedFieldsTracker table;
  private final Trail trail;
  private final BiFunction<Object, Class<?>, @Nullable Object> additions;

  private @Nullable Call root;
  private @Nullable Call starting;

  Identities(
      MappedFieldsTracker table,
      Trail trail,
      BiFunction<Object, Class<?>, @Nullable Object> additions) {
    this.table = table;
    this.trail = trail;
    this.additions = additions;
  }

  /** Announces the call whose result Dozer records next; null for one with no map-id. */
  void expect(@Nullable Call call) {
    starting = call;
    if (call != null && !call.nested) {
      root = call;
    }
  }

  /** The top-level result, if it is this source's under this map-id. */
  @Nullable Object root(Object source, Class<?> type, @Nullable String mapId) {
    if (root == null && table instanceof OuterCall outer) {
      return outer.root(source, type, mapId);
    }
    return root != null
            && root.source == source
            && root.mapId.equals(mapId)
            && type.isInstance(root.target)
        ? root.target
        : null;
  }

  /** Whether compiled code, which began this call, is constructing that object. */
  boolean isUnfinishedOutside(Object source, Class<?> type, @Nullable String mapId) {
    return table instanceof OuterCall outer && outer.isUnfinished(source, type, mapId);
  }

  /** What records the object that is now being constructed from the source, once it exists. */
  Consumer<Object> recorder(Object source, @Nullable String mapId) {
    boolean topLevel = starting != null && starting.source == source && !starting.nested;
    starting = null;
    return built -> table.put(source, built, topLevel ? null : mapId);
  }

  @Override
  public void put(Object source, Object target, @Nullable String mapId) {
    if (target instanceof Construction.Unfinished) {
      return;
    }
    Call call = starting;
    if (call != null && call.source == source && (call.target == null || call.target == target)) {
      call.target = target;
      table.put(source, target, call.nested ? call.mapId : mapId);
    } else {
      table.put(source, target, mapId);
    }
  }

  @Override
  public @Nullable Object getMappedValue(Object source, Class<?> type, @Nullable String mapId) {
    trail.check();
    Object added = additions.apply(source, type);
    return added != null ? added : table.getMappedValue(source, type, mapId);
  }

  @Override
  public Integer startTransaction() {
    return table.startTransaction();
  }

  @Override
  public void commitTransaction(Integer transaction) {
    trail.check(); // Dozer is about to add the element to its collection.
    table.commitTransaction(transaction);
  }

  @Override
  public void rollbackTransaction(Integer transaction) {
    trail.check();
    table.rollbackTransaction(transaction);
  }

  @Override
  public boolean hasTransaction() {
    return table.hasTransaction();
  }
}
