package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.MapperBuilder;
import dev.levelled.mapper.Mappers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.Blackhole;

/** A mapping file, and the calls to make of a mapper that has read it. */
record Workload(String xml, List<Call> calls) {
  /** One call of {@code map} and, in some workloads, the code that does the same by hand. */
  record Call(
      Object source, Class<?> target, @Nullable String mapId, @Nullable Supplier<Object> byHand) {
    Call(Object source, Class<?> target) {
      this(source, target, null, null);
    }

    Object sendTo(Mapper mapper) {
      return mapId == null ? mapper.map(source, target) : mapper.map(source, target, mapId);
    }
  }

  /**
   * An application made of many copies of one model.
   *
   * @param model has nested beans, and a mapping file of its own name beside it
   */
  static Workload ofCopies(Class<? extends Supplier<List<Call>>> model, int copies) {
    String file = text(model.getSimpleName() + ".xml");
    int start = file.indexOf("<mapping ");
    int end = file.indexOf("</mappings>");
    StringBuilder xml = new StringBuilder(file.substring(0, start));
    List<Call> calls = new ArrayList<>();
    for (int number = 0; number < copies; number++) {
      Class<?> copy = ClassCopies.of(model, number);
      xml.append(file.substring(start, end).replace(model.getName(), copy.getName()));
      callsOf(copy).forEach(call -> calls.add((Call) call));
    }
    return new Workload(xml + file.substring(end), calls);
  }

  private static List<?> callsOf(Class<?> model) {
    try {
      return (List<?>) ((Supplier<?>) model.getConstructor().newInstance()).get();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a " + model, e);
    }
  }

  static String text(String resource) {
    try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  DozerBeanMapperBuilder dozer() {
    return DozerBeanMapperBuilder.create()
        .withXmlMapping(this::file)
        .withCustomConverterWithId("cents", new CentsConverter());
  }

  MapperBuilder levelled() {
    return Mappers.builder().xmlMapping(this::file).converter("cents", new CentsConverter());
  }

  private InputStream file() {
    return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
  }

  List<Object> results(Mapper mapper) {
    return calls.stream().<Object>map(call -> call.sendTo(mapper)).toList();
  }

  void run(Mapper mapper, Blackhole results) {
    for (Call call : calls) {
      results.consume(call.sendTo(mapper));
    }
  }
}
