package dev.levelled.compiler;

import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.MappingMetadata;
import dev.levelled.compiler.internal.Explanation;
import dev.levelled.compiler.internal.HotPlanCompiler;
import dev.levelled.mapper.internal.execution.MappingEngine;
import dev.levelled.mapper.internal.planning.Planner;
import java.lang.reflect.InaccessibleObjectException;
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
 * <p>A class pair runs from its plan until it has mapped some thousand beans, and is then compiled,
 * which takes a few milliseconds. Results and failures are the same before and after.
 *
 * <p>Instances are safe for any number of threads. Keep one for as long as the mapper it is made
 * from: its generated classes are unloaded with it. As in Dozer, only a map-id may be null.
 */
public final class CompiledMapper implements Mapper {
  private final Mapper engine;
  private final Supplier<String> explanation;

  private CompiledMapper(Mapper engine, Supplier<String> explanation) {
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
    Planner planner;
    if (mapper instanceof MappingEngine ours) {
      planner = ours.planner();
    } else if (mapper instanceof DozerBeanMapper stock) {
      try {
        planner = Planner.ofStock(stock);
      } catch (IllegalStateException | InaccessibleObjectException closed) {
        return delegating(mapper, closed.getMessage());
      }
    } else {
      return delegating(
          mapper,
          mapper.getClass().getName() + " is not Dozer's own mapper; compile the one it wraps");
    }
    HotPlanCompiler compiler = new HotPlanCompiler();
    MappingEngine engine = new MappingEngine(planner, compiler);
    return new CompiledMapper(engine, new Explanation(engine, compiler)::text);
  }

  private static CompiledMapper delegating(Mapper mapper, @Nullable String reason) {
    return new CompiledMapper(mapper, () -> "Nothing is compiled: " + reason + "\n");
  }

  /**
   * Says which class pairs run compiled once they are hot, and which fields are slower or fail. It
   * covers the declared mappings and every other pair met so far, a line for each, in the order of
   * their names:
   *
   * <pre>{@code
   * shop.Customer -> shop.CustomerDto: compiled
   * shop.Order -> shop.OrderDto: compiled, except
   *   note -> note is reached through XmlBeanPropertyDescriptor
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
    return engine.getMappingMetadata();
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return engine.getMapperModelContext();
  }
}
