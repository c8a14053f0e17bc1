package dev.levelled.compiler;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.MappingMetadata;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.link.Linker;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A mapper that gives the same results as the Dozer mapper it is made from, by generated code.
 *
 * <pre>{@code
 * CompiledMapper mapper = CompiledMapper.of(existingMapper);
 * OrderDto dto = mapper.map(order, OrderDto.class);
 * System.out.println(mapper.explain());
 * }</pre>
 *
 * <p>A class pair is compiled when it is first mapped, which takes a few milliseconds. What cannot
 * be compiled runs in Dozer, within the same call, and {@link #explain()} says why.
 *
 * <p>Instances are safe for any number of threads. Keep one for as long as the mapper it is made
 * from: its generated classes are unloaded with it. As in Dozer, only a map-id may be null.
 */
public final class CompiledMapper implements Mapper {
  private final Mapper original;
  private final Mapper engine;
  private final Supplier<String> explanation;

  private CompiledMapper(Mapper original, Mapper engine, Supplier<String> explanation) {
    this.original = original;
    this.engine = engine;
    this.explanation = explanation;
  }

  /**
   * Returns a compiled mapper with the mappings, converters and settings of the given one, which
   * stays usable. Nothing is compiled yet, so this is cheap.
   *
   * @param mapper a mapper from {@code Mappers.builder()}, {@code MapperFactoryBean} or stock Dozer
   *     7.0.0; any other kind gets every call passed on to it
   * @return the argument itself if it is already compiled
   * @throws NullPointerException if the mapper is null
   */
  public static CompiledMapper of(Mapper mapper) {
    Objects.requireNonNull(mapper, "mapper");
    if (mapper instanceof CompiledMapper compiled) {
      return compiled;
    }
    try {
      Linker linker = new Linker(DozerModel.of(mapper));
      return new CompiledMapper(mapper, linker.engine(), linker::explain);
    } catch (NotCompilable e) {
      String text = "Nothing is compiled: " + e.reason() + "\n";
      return new CompiledMapper(mapper, mapper, () -> text);
    }
  }

  /**
   * Says which class pairs run compiled, and why the others do not. It covers the declared mappings
   * and every other pair met so far, a line for each, in the order of their names:
   *
   * <pre>{@code
   * shop.Customer -> shop.CustomerDto: compiled
   * shop.Order -> shop.OrderDto: compiled, except
   *   tags[0] -> firstTag runs in Dozer: the property is indexed
   * }</pre>
   *
   * <p>It reads every mapping, so keep it off hot paths. It changes no result.
   *
   * @return text for people to read, never null
   */
  public String explain() {
    return explanation.get();
  }

  @Override
  public <T> T map(Object source, Class<T> destinationClass) {
    return engine.map(source, destinationClass);
  }

  @Override
  public <T> T map(Object source, Class<T> destinationClass, @Nullable String mapId) {
    return engine.map(source, destinationClass, mapId);
  }

  @Override
  public void map(Object source, Object destination) {
    engine.map(source, destination);
  }

  @Override
  public void map(Object source, Object destination, @Nullable String mapId) {
    engine.map(source, destination, mapId);
  }

  @Override
  public MappingMetadata getMappingMetadata() {
    return original.getMappingMetadata();
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return original.getMapperModelContext();
  }
}
