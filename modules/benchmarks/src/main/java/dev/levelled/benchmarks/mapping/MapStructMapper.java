package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Customer;
import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Sources.Product;
import dev.levelled.benchmarks.mapping.Targets.CustomerDto;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import dev.levelled.benchmarks.mapping.Targets.ProductDto;
import dev.levelled.benchmarks.mapping.Targets.Shipment;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** The mappings for MapStruct. */
@Mapper
interface MapStructMapper {
  ProductDto product(Product product);

  @Mapping(target = "number", source = "id")
  @Mapping(target = "items", source = "lines")
  OrderDto order(Order order);

  @Mapping(target = "number", source = "id")
  @Mapping(target = "items", source = "lines")
  @Mapping(target = "channel", constant = "WEB")
  @Mapping(target = "warehouse", expression = "java(ByHand.WAREHOUSE)")
  @Mapping(target = "recipients", expression = "java(ByHand.listOf(customer(order.getCustomer())))")
  Shipment shipment(Order order);

  CustomerDto customer(Customer customer);
}
