package dev.levelled.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends the samples of one pair through the mapper. Each run builds its sources anew. */
record PairRun(
    Pair pair,
    BiFunction<Object, Class<?>, ? extends @Nullable Object> mapper,
    Map<Class<?>, List<Supplier<?>>> given) {

  List<Sample> samples() {
    List<Supplier<?>> supplied = given.get(pair.source());
    return supplied == null ? Sample.GENERATED : Sample.given(supplied.size());
  }

  /** A sample for each field, so that a field which always fails does not hide the others. */
  List<Sample> samplesOfOneField() {
    return given.containsKey(pair.source())
        ? List.of()
        : Fields.of(pair.source()).keySet().stream().map(Sample::only).toList();
  }

  Recording run(Collection<Sample> samples, Set<String> varying) {
    Recording recording = new Recording();
    recording.varying().addAll(varying);
    samples.forEach(sample -> recording.outcomes().put(sample.name(), map(sample, recording)));
    if (recording.outcomes().values().stream().noneMatch(Outcome::wasBuilt)) {
      Throwable cause = firstCause(recording);
      throw new IllegalStateException(
          "%s cannot be filled: %s. %s".formatted(pair.source().getName(), reason(cause), advice()),
          cause);
    }
    return recording;
  }

  private Outcome map(Sample sample, Recording recording) {
    Object source;
    try {
      SourceFiller filler = new SourceFiller(sample, given, recording.unfilled());
      source = requireNonNull(filler.fill(Slot.sourceOf(pair)));
    } catch (ReflectiveOperationException refused) {
      return Outcome.of(Outcome.NOT_BUILT, requireNonNullElse(refused.getCause(), refused));
    }
    Object result;
    try {
      result = mapper.apply(source, pair.target());
    } catch (Exception | StackOverflowError failure) {
      return Outcome.failure(failure);
    }
    return new Outcome(new ResultReader(recording.varying()).read(FieldPaths.ROOT, result), null);
  }

  IllegalStateException everySampleFails(Recording recording) {
    Throwable cause = firstCause(recording);
    return new IllegalStateException(
        "Every filled sample of %s fails, so the snapshot would prove nothing: %s. %s"
            .formatted(pair, reason(cause), advice()),
        cause);
  }

  private static @Nullable Throwable firstCause(Recording recording) {
    Map<String, Outcome> outcomes = recording.outcomes();
    return outcomes.getOrDefault(Sample.FULL.name(), outcomes.values().iterator().next()).cause();
  }

  private static String reason(@Nullable Throwable cause) {
    String text =
        cause instanceof InstantiationException ? cause.getMessage() : String.valueOf(cause);
    return String.valueOf(text).replaceFirst("\\.$", "");
  }

  private String advice() {
    return ("Supply samples with sample(%1$s.class, () -> ...),"
            + " or leave a declared pair out with without(%1$s.class, %2$s.class).")
        .formatted(pair.source().getSimpleName(), pair.target().getSimpleName());
  }
}
