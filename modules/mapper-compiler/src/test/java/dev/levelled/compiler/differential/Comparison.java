package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Converters;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * Sends the same random requests through random mapping files to a mapper and to its compiled twin.
 * For a longer run: {@code -Ddifferential.files=2000 -Ddifferential.seed=1000}.
 */
final class Comparison {
  private static final int FILES = Integer.getInteger("differential.files", 25);
  private static final long FIRST_SEED = Long.getLong("differential.seed", 0);
  private static final int REQUESTS_PER_FILE = 24;

  private final Function<DozerBeanMapperBuilder, Mapper> reference;
  private final BiFunction<Mapper, Random, Outcome> request;

  int requests;
  int sameResults;
  int sameFailures;

  /** Requests for any part of which the compiled mapper started Dozer. */
  int fallbacks;

  /** The function makes the mapper to compare with from a stock builder. */
  Comparison(
      Function<DozerBeanMapperBuilder, Mapper> reference,
      LongFunction<String> files,
      BiFunction<Mapper, Random, Outcome> request) {
    this.reference = reference;
    this.request = request;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + FILES; seed++) {
      String xml = files.apply(seed * 7919);
      int next = 0;
      while (next < REQUESTS_PER_FILE) {
        next = compare(xml, seed, next);
      }
    }
  }

  /** A new or an existing target for a graph of {@link Left} or of {@link Right}. */
  static Outcome leftOrRight(Mapper mapper, Random random) {
    boolean forwards = random.nextInt(3) > 0;
    Class<?> from = forwards ? Left.class : Right.class;
    Class<?> to = forwards ? Right.class : Left.class;
    Object source = new Graphs(random.nextLong(), random.nextInt(12)).bean(from);
    Object target = random.nextInt(3) == 0 ? new Graphs(random.nextLong(), 4).bean(to) : to;
    return Outcome.of(mapper, source, target, random.nextInt(8) == 0 ? "brief" : null);
  }

  /** Compares on two new mappers, and returns the number of the next request. */
  private int compare(String xml, long seed, int first) {
    Recorder expectedCalls = new Recorder();
    Recorder actualCalls = new Recorder();
    Mapper original = reference.apply(stock(xml, expectedCalls).builder());
    Stock counted = stock(xml, actualCalls);
    CompiledMapper compiled = counted.compile(reference);
    int number = first;
    for (; number < REQUESTS_PER_FILE; number++) {
      long requestSeed = (seed * REQUESTS_PER_FILE + number) * 104_729;
      Function<Mapper, Outcome> sent = mapper -> request.apply(mapper, new Random(requestSeed));
      expectedCalls.calls.clear();
      actualCalls.calls.clear();
      Outcome expected = sent.apply(original);
      Outcome actual = sent.apply(compiled);
      requests++;
      boolean same =
          actual.lines().equals(expected.lines()) && actualCalls.calls.equals(expectedCalls.calls);
      if (same && expected.failure() == null) {
        sameResults++;
      } else if (same) {
        sameFailures++;

      } else if (Unreliable.isAnswerOf(original, sent)) {
        break; // The two may now have met different pairs, which changes later answers.
      } else {
        actual.assertSameAs(
            expected, "File " + seed + ", request " + number + ":\n" + xml + compiled.explain());
        assertThat(actualCalls.calls).as(xml).isEqualTo(expectedCalls.calls);
      }
    }

    fallbacks += counted.fallbacks();
    return number + 1;
  }

  private static Stock stock(String xml, Recorder recorder) {
    Stock stock = new Stock(xml);
    stock
        .builder()
        .withCustomConvertersWithIds(
            Converters.byId(Map.of("box", new Modern.BoxDto(), "part", new Right.Part())))
        .withCustomConverter(recorder)
        .withCustomConverterWithId("recorder", recorder)
        .withCustomConverterWithId("nesting", new Nesting());
    return stock;
  }
}
