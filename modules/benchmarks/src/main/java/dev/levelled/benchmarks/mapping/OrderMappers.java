package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Targets.AddressDto;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import dev.levelled.mapper.Converters;
import dev.levelled.mapper.Mappers;
import java.util.Map;
import org.modelmapper.ModelMapper;
import org.modelmapper.convention.MatchingStrategies;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The mappers of the product and the order. Dozer and Levelled read the same file. */
@State(Scope.Thread)
public abstract class OrderMappers {
  private static final String FILE = "dev/levelled/benchmarks/mapping/orders.xml";
  private static final AddressDto WAREHOUSE = new AddressDto();

  final Mapper dozer =
      DozerBeanMapperBuilder.create()
          .withMappingFiles(FILE)
          .withCustomConvertersWithIds(Converters.byId(Map.of("warehouse", WAREHOUSE)))
          .build();
  final Mapper levelled =
      Mappers.builder().mappingFiles("classpath:" + FILE).bean("warehouse", WAREHOUSE).build();
  final ModelMapper modelMapper = newModelMapper();
  final MapStructMapper mapStruct = org.mapstruct.factory.Mappers.getMapper(MapStructMapper.class);

  private static ModelMapper newModelMapper() {
    ModelMapper mapper = new ModelMapper();
    mapper.getConfiguration().setMatchingStrategy(MatchingStrategies.STRICT);
    mapper
        .typeMap(Order.class, OrderDto.class)
        .addMapping(Order::getId, OrderDto::setNumber)
        .addMapping(Order::getLines, OrderDto::setItems);
    return mapper;
  }
}
