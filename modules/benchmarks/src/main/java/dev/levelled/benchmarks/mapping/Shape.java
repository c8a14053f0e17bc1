package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.benchmarks.mapping.Sources.Customer;
import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Targets.AddressDto;
import dev.levelled.benchmarks.mapping.Targets.CustomerDto;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import dev.levelled.benchmarks.mapping.Targets.Shipment;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Converters;
import dev.levelled.mapper.Mappers;
import java.util.List;
import java.util.Map;
import org.modelmapper.Converter;
import org.modelmapper.ModelMapper;
import org.modelmapper.convention.MatchingStrategies;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The mappers that every shape is given to. Dozer and Levelled read the same file. */
@State(Scope.Thread)
public abstract class Shape {
  private static final String FILE = "dev/levelled/benchmarks/mapping/orders.xml";

  final Mapper dozer =
      DozerBeanMapperBuilder.create()
          .withMappingFiles(FILE)
          .withCustomConvertersWithIds(Converters.byId(Map.of("warehouse", ByHand.WAREHOUSE)))
          .build();
  final Mapper levelled =
      Mappers.builder()
          .mappingFiles("classpath:" + FILE)
          .bean("warehouse", ByHand.WAREHOUSE)
          .build();
  final ModelMapper modelMapper = newModelMapper();
  final Structs mapStruct = org.mapstruct.factory.Mappers.getMapper(Structs.class);

  private static ModelMapper newModelMapper() {
    ModelMapper mapper = new ModelMapper();
    mapper.getConfiguration().setMatchingStrategy(MatchingStrategies.STRICT);
    mapper
        .typeMap(Order.class, OrderDto.class)
        .addMapping(Order::getId, OrderDto::setNumber)
        .addMapping(Order::getLines, OrderDto::setItems);
    Converter<Customer, List<CustomerDto>> wrap =
        context -> ByHand.listOf(mapper.map(context.getSource(), CustomerDto.class));
    Converter<Object, String> channel = context -> "WEB";
    Converter<Object, AddressDto> warehouse = context -> ByHand.WAREHOUSE;
    mapper
        .typeMap(Order.class, Shipment.class)
        .addMapping(Order::getId, Shipment::setNumber)
        .addMapping(Order::getLines, Shipment::setItems)
        .addMappings(
            fields -> {
              fields.using(wrap).map(Order::getCustomer, Shipment::setRecipients);
              fields.using(channel).map(Order::getId, Shipment::setChannel);
              fields.using(warehouse).map(Order::getId, Shipment::setWarehouse);
            });
    return mapper;
  }

  /** Refuses to measure mappers that disagree, or Levelled where it has handed over to Dozer. */
  final void requireEqual(Object expected, Object... results) {
    for (Object result : results) {
      if (!expected.equals(result)) {
        throw new IllegalStateException("Expected " + expected + " but got " + result);
      }
    }
    String explanation = ((CompiledMapper) levelled).explain();
    if (!explanation.lines().allMatch(line -> line.endsWith(": compiled"))) {
      throw new IllegalStateException(explanation);
    }
  }
}
