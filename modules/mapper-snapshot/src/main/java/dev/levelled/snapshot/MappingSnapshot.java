package dev.levelled.snapshot;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records what a mapper makes of sample objects, and later verifies that it, or the mapper that has
 * replaced it, makes the same.
 *
 * <pre>{@code
 * MappingSnapshot snapshot =
 *     MappingSnapshot.of(mapper::map)
 *         .pair(Order.class, OrderView.class)
 *         .pairsIn("classpath*:mappings/*.xml");
 * snapshot.record(file); // once, before the change
 * snapshot.verify(file); // from then on
 * }</pre>
 *
 * <p>No argument may be null. An instance is not thread-safe, and calls the mapper on the caller's
 * thread.
 */
public final class MappingSnapshot {
  private final BiFunction<Object, Class<?>, ? extends @Nullable Object> mapper;
  private final List<Pair> named = new ArrayList<>();
  private final List<String> locations = new ArrayList<>();
  private final Set<Pair> excluded = new HashSet<>();
  private final Map<Class<?>, List<Supplier<?>>> given = new HashMap<>();
  private @Nullable MapIdFunction mapperWithIds;

  /** A mapper's method that takes a map-id. */
  @FunctionalInterface
  public interface MapIdFunction {
    /**
     * Maps one object.
     *
     * @param source a sample
     * @param target the class to make
     * @param mapId the id of the mapping to use
     * @return the result, which may be null
     */
    @Nullable Object map(Object source, Class<?> target, String mapId);
  }

  private MappingSnapshot(BiFunction<Object, Class<?>, ? extends @Nullable Object> mapper) {
    this.mapper = mapper;
  }

  /**
   * Starts a snapshot that has no pairs yet.
   *
   * @param mapper makes an object of the given class from a source
   * @return a new snapshot
   */
  public static MappingSnapshot of(
      BiFunction<Object, Class<?>, ? extends @Nullable Object> mapper) {
    return new MappingSnapshot(requireNonNull(mapper, "mapper"));
  }

  /**
   * Covers the mappings that have a map-id too, among them those that {@link #pairsIn} finds.
   *
   * @param mapper for Dozer or Levelled, {@code mapper::map}
   * @return this snapshot
   */
  public MappingSnapshot mapIds(MapIdFunction mapper) {
    mapperWithIds = requireNonNull(mapper, "mapper");
    return this;
  }

  /**
   * Adds one direction.
   *
   * @param source the class of the samples
   * @param target the class that they are mapped to
   * @return this snapshot
   */
  public MappingSnapshot pair(Class<?> source, Class<?> target) {
    named.add(new Pair(source, target, null));
    return this;
  }

  /**
   * Adds one direction under a map-id, which needs {@link #mapIds}.
   *
   * @param source the class of the samples
   * @param target the class that they are mapped to
   * @param mapId the id of the mapping
   * @return this snapshot
   */
  public MappingSnapshot pair(Class<?> source, Class<?> target, String mapId) {
    named.add(new Pair(source, target, requireNonNull(mapId, "mapId")));
    return this;
  }

  /**
   * Adds every direction that Dozer mapping files declare. Those with a map-id count only with
   * {@link #mapIds}.
   *
   * @param locations each starts with {@code classpath:}, {@code classpath*:} or {@code file:}, or
   *     is looked for on the class path and then on disk; it may hold {@code *}, {@code ?} and
   *     {@code **}, and must match a file
   * @return this snapshot
   */
  public MappingSnapshot pairsIn(String... locations) {
    this.locations.addAll(List.of(locations));
    return this;
  }

  /**
   * Leaves out a direction that the files declare, under any map-id. A mapping to an abstract class
   * is an example: it only serves its subclasses.
   *
   * @param source the class that is mapped from
   * @param target the class that is mapped to
   * @return this snapshot
   */
  public MappingSnapshot without(Class<?> source, Class<?> target) {
    excluded.add(new Pair(source, target, null));
    return this;
  }

  /**
   * Supplies a sample of a class that cannot be filled, or that needs realistic values. Call it
   * once for each sample. They replace the generated ones, as sources and in the fields of sources.
   *
   * @param <T> the type of the sample
   * @param type the class of a pair's source, or the declared type of a field
   * @param sample makes a new object with the same content on each call
   * @return this snapshot
   */
  public <T> MappingSnapshot sample(Class<T> type, Supplier<? extends T> sample) {
    given
        .computeIfAbsent(requireNonNull(type, "type"), unused -> new ArrayList<>())
        .add(requireNonNull(sample, "sample"));
    return this;
  }

  /**
   * Maps the samples of every pair, and writes the results. Each sample is mapped several times, to
   * find the values that vary from run to run.
   *
   * @param file is made or replaced, and stays as it was if recording fails
   * @throws IllegalStateException if there is no pair, a source cannot be filled, or every sample
   *     of a pair fails
   */
  public void record(Path file) {
    SnapshotFile.write(file, Recorder.record(runs()));
  }

  /**
   * Maps the same samples again, and compares the results with the recorded ones. Two failures
   * count as equal, whatever their exceptions, since each mapper has its own.
   *
   * @param file written by {@link #record} in this or an earlier release
   * @throws AssertionError that lists each difference once
   * @throws IllegalStateException if the file is missing or damaged, there is no pair, or a source
   *     cannot be filled
   */
  public void verify(Path file) {
    Differences.assertNone(file, runs(), SnapshotFile.read(file));
  }

  private SortedMap<String, PairRun> runs() {
    List<Pair> pairs = new ArrayList<>(named);
    for (Pair declared : DeclaredPairs.in(locations)) {
      boolean reachable = declared.mapId() == null || mapperWithIds != null;
      if (reachable && !excluded.contains(new Pair(declared.source(), declared.target(), null))) {
        pairs.add(declared);
      }
    }
    if (pairs.isEmpty()) {
      throw new IllegalStateException(
          "The snapshot has no pairs, so it would prove nothing. Call pair(...), or pairsIn(...)"
              + " with files that declare mappings; those with a map-id need mapIds(...).");
    }
    SortedMap<String, PairRun> runs = new TreeMap<>();
    pairs.forEach(pair -> runs.put(pair.toString(), new PairRun(pair, mapperFor(pair), given)));
    return runs;
  }

  private BiFunction<Object, Class<?>, ? extends @Nullable Object> mapperFor(Pair pair) {
    String mapId = pair.mapId();
    MapIdFunction withIds = mapperWithIds;
    if (mapId == null) {
      return mapper;
    }
    if (withIds == null) {
      throw new IllegalStateException(pair + " has a map-id. Call mapIds(mapper::map) too.");
    }
    return (source, target) -> withIds.map(source, target, mapId);
  }
}
