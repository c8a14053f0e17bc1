package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Address;
import dev.levelled.benchmarks.mapping.Sources.Customer;
import dev.levelled.benchmarks.mapping.Sources.Line;
import dev.levelled.benchmarks.mapping.Sources.Order;
import dev.levelled.benchmarks.mapping.Sources.Product;
import dev.levelled.benchmarks.mapping.Targets.AddressDto;
import dev.levelled.benchmarks.mapping.Targets.CustomerDto;
import dev.levelled.benchmarks.mapping.Targets.LineDto;
import dev.levelled.benchmarks.mapping.Targets.OrderDto;
import dev.levelled.benchmarks.mapping.Targets.ProductDto;
import dev.levelled.benchmarks.mapping.Targets.Shipment;
import java.util.ArrayList;
import java.util.List;

/** The mappings as one would write them for beans that hold no null. */
final class ByHand {
  static final AddressDto WAREHOUSE = address(new Address("2 Dock Street", "Hull", "HU1 3DZ"));

  private ByHand() {}

  static ProductDto product(Product product) {
    ProductDto dto = new ProductDto();
    dto.setId(product.getId());
    dto.setSku(product.getSku());
    dto.setName(product.getName());
    dto.setDescription(product.getDescription());
    dto.setPrice(product.getPrice());
    dto.setStock(product.getStock());
    dto.setWeight(product.getWeight());
    dto.setActive(product.isActive());
    dto.setRank(product.getRank());
    dto.setStatus(product.getStatus());
    return dto;
  }

  static OrderDto order(Order order) {
    OrderDto dto = new OrderDto();
    dto.setNumber(order.getId());
    dto.setStatus(order.getStatus().name());
    dto.setNote(order.getNote());
    dto.setCustomer(customer(order.getCustomer()));
    dto.setItems(lines(order.getLines()));
    return dto;
  }

  static Shipment shipment(Order order) {
    Shipment shipment = new Shipment();
    shipment.setNumber(order.getId());
    shipment.setStatus(order.getStatus().name());
    shipment.setNote(order.getNote());
    shipment.setChannel("WEB");
    shipment.setWarehouse(WAREHOUSE);
    shipment.setRecipients(listOf(customer(order.getCustomer())));
    shipment.setItems(lines(order.getLines()));
    return shipment;
  }

  static <T> List<T> listOf(T element) {
    List<T> list = new ArrayList<>(1);
    list.add(element);
    return list;
  }

  private static CustomerDto customer(Customer customer) {
    CustomerDto dto = new CustomerDto();
    dto.setId(customer.getId());
    dto.setName(customer.getName());
    dto.setEmail(customer.getEmail());
    dto.setAddress(address(customer.getAddress()));
    return dto;
  }

  private static AddressDto address(Address address) {
    AddressDto dto = new AddressDto();
    dto.setStreet(address.getStreet());
    dto.setCity(address.getCity());
    dto.setPostcode(address.getPostcode());
    return dto;
  }

  private static List<LineDto> lines(List<Line> lines) {
    List<LineDto> dtos = new ArrayList<>(lines.size());
    for (Line line : lines) {
      LineDto dto = new LineDto();
      dto.setSku(line.getSku());
      dto.setQuantity(line.getQuantity());
      dto.setPrice(line.getPrice());
      dtos.add(dto);
    }
    return dtos;
  }
}
