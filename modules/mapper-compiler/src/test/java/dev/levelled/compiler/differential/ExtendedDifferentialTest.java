package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.differential.Modern.Box;
import dev.levelled.compiler.differential.Modern.BoxDto;
import dev.levelled.compiler.differential.Modern.Item;
import dev.levelled.compiler.differential.Modern.ItemDto;
import dev.levelled.mapper.internal.engine.ExtendedMapper;
import dev.levelled.mapper.internal.engine.Model;
import dev.levelled.mapper.internal.introspection.AddedAccessors;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares with our builder's mapper, whose decisions the planner must follow case by case. */
class ExtendedDifferentialTest {
  @Test
  void javaBeansGiveTheSameAnswers() {
    Comparison run =
        new Comparison(
            ExtendedDifferentialTest::extended,
            seed -> new RandomMappings(seed, seed % 3 == 0).xml(),
            Comparison::leftOrRight);

    assertThat(run.sameResults).isGreaterThan(run.requests / 2);
    assertThat(run.fallbacks).isBetween(1, run.requests / 2);
  }

  @Test
  void recordsBuildersOptionalsAndOurConvertersGiveTheSameAnswers() {
    Comparison run =
        new Comparison(
            ExtendedDifferentialTest::extended,
            Modern::randomFile,
            ExtendedDifferentialTest::boxOrItem);

    assertThat(run.sameResults).isGreaterThan(run.requests / 3);
    assertThat(run.sameFailures).isPositive();
    assertThat(run.fallbacks).isBetween(1, run.requests / 2);
  }

  /** Without the builder's checks, which would refuse the files that fail most interestingly. */
  private static Mapper extended(DozerBeanMapperBuilder stock) {
    stock.withBeanMappingsBuilders(
        (container, creator, descriptors) -> {
          descriptors.addPluggedPropertyDescriptorCreationStrategies(List.of(new AddedAccessors()));
          return List.of();
        });
    return new ExtendedMapper(Model.extend(stock.build()));
  }

  private static Outcome boxOrItem(Mapper mapper, Random random) {
    boolean forwards = random.nextInt(4) > 0;
    Class<?> from = forwards ? Box.class : BoxDto.class;
    Class<?> to = forwards ? BoxDto.class : Box.class;
    Object box = new Graphs(random.nextLong(), random.nextInt(10)).bean(from);
    // Entered at a record, a cycle would have to pass through its constructor.
    Object item = box instanceof Box plain ? plain.getItem() : ((BoxDto) box).getItem();
    if (item != null && random.nextInt(4) == 0) {
      return Outcome.of(mapper, item, forwards ? ItemDto.class : Item.class, null);
    }
    Object target = random.nextInt(4) == 0 ? new Graphs(random.nextLong(), 4).bean(to) : to;
    return Outcome.of(mapper, box, target, random.nextInt(5) == 0 ? "brief" : null);
  }
}
