package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Sources.Product;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import dev.levelled.benchmarks.mapping.Targets.ProductDto;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** The mappings for MapStruct. */
@Mapper
interface MapStructMapper {
  ProductDto product(Product product);

  @Mapping(target = "number", source = "id")
  @Mapping(target = "items", source = "lines")
  OrderDto order(Order order);
}
