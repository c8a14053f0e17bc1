package dev.levelled.compiler.differential;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Converters;
import dev.levelled.mapper.MapperBuilder;
import dev.levelled.mapper.Mappers;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One random mapping file, the hooks that its mappers get, and the requests to send them. For a
 * longer run: {@code -Ddifferential.files=2000 -Ddifferential.seed=1000}.
 */
final class Scenario {
  static final int REQUESTS = 24;

  private static final int FILES = Integer.getInteger("differential.files", 25);
  private static final long FIRST_SEED = Long.getLong("differential.seed", 0);
  private static final Map<String, Object> BEANS =
      Map.of("box", new Modern.BoxDto(), "part", new Right.Part());

  private final long seed;
  private final String xml;
  private final BiFunction<Mapper, Random, Outcome> requests;
  private final Recorder recorder = new Recorder();

  private Scenario(long seed, String xml, BiFunction<Mapper, Random, Outcome> requests) {
    this.seed = seed;
    this.xml = xml;
    this.requests = requests;
  }

  static List<Scenario> all(
      LongFunction<String> files, BiFunction<Mapper, Random, Outcome> requests) {
    return LongStream.range(FIRST_SEED, FIRST_SEED + FILES)
        .mapToObj(seed -> new Scenario(seed, files.apply(seed * 7919), requests))
        .toList();
  }

  private boolean hasListener() {
    return seed % 3 == 1;
  }

  private boolean hasFieldMapper() {
    return seed % 4 == 2;
  }

  DozerBeanMapperBuilder stock() {
    return DozerBeanMapperBuilder.create()
        .withXmlMapping(this::file)
        .withCustomConvertersWithIds(Converters.byId(BEANS))
        .withCustomConverter(recorder)
        .withCustomConverterWithId("recorder", recorder)
        .withCustomConverterWithId("nesting", new Nesting())
        .withEventListeners(hasListener() ? List.of(recorder) : List.of())
        .withCustomFieldMapper(hasFieldMapper() ? recorder : null);
  }

  MapperBuilder ours() {
    MapperBuilder builder =
        Mappers.builder()
            .xmlMapping(this::file)
            .converter(recorder)
            .converter("recorder", recorder)
            .converter("nesting", new Nesting());
    BEANS.forEach(builder::bean);
    if (hasListener()) {
      builder.eventListener(recorder);
    }
    return hasFieldMapper() ? builder.fieldMapper(recorder) : builder;
  }

  /** What stands inside {@code <mappings>}. */
  String xml() {
    return xml;
  }

  private InputStream file() {
    return new ByteArrayInputStream(Stock.file(xml).getBytes(StandardCharsets.UTF_8));
  }

  /** The numbers of the requests, in an order that is different for each way of running them. */
  List<Integer> shuffledFor(Execution execution) {
    List<Integer> numbers = IntStream.range(0, REQUESTS).boxed().collect(Collectors.toList());
    Collections.shuffle(numbers, new Random(seed * 31 + execution.name().hashCode()));
    return numbers;
  }

  /** Sends a request, made afresh, and adds what the converter and the hooks saw of it. */
  Outcome send(int request, Mapper mapper) {
    recorder.calls.clear();
    Random random = new Random((seed * REQUESTS + request) * 104_729);
    return requests.apply(mapper, random).with(recorder.calls);
  }

  String describe(int request, Execution execution) {
    return "File %d, request %d, %s:%n%s".formatted(seed, request, execution, xml);
  }
}
