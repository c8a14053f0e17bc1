package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/**
 * Maps the fields of one class pair. At first that is its {@link PairExecutor}, and once the pair
 * is hot a generated class. A class rather than an interface, since that is the cheaper call.
 */
public abstract class BeanMapper {
  protected BeanMapper() {}

  /**
   * Instantiates a target, remembers it under the map-id, and fills it.
   *
   * @param call null at the start of a call, which a bean of plain values can then do without
   * @return the target, or {@link NoResult#SUSPENDED} if the call has an agenda
   */
  public abstract Object create(Object source, @Nullable String mapId, @Nullable MappingCall call);

  /** Fills a target, or its draft or builder. The call has no agenda, so nothing is suspended. */
  public abstract void fill(Object source, Object target, MappingCall call);
}
