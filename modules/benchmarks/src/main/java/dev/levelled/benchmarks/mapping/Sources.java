package dev.levelled.benchmarks.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;

/** The beans that are mapped. */
@SuppressWarnings("NullAway.Init") // JavaBeans are filled through setters.
public final class Sources {
  private Sources() {}

  public enum Status {
    OPEN,
    PAID,
    SHIPPED
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Product {
    private long id;
    private String sku;
    private String name;
    private String description;
    private BigDecimal price;
    private int stock;
    private double weight;
    private boolean active;
    private Integer rank;
    private Status status;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Order {
    private long id;
    private Status status;
    private String note;
    private Customer customer;
    private List<Line> lines;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Customer {
    private long id;
    private String name;
    private String email;
    private Address address;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Address {
    private String street;
    private String city;
    private String postcode;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Line {
    private String sku;
    private int quantity;
    private BigDecimal price;
  }

  static Product product() {
    return new Product(
        4711,
        "SKU-4711",
        "Kettle",
        "1.7 litres, steel",
        new BigDecimal("24.99"),
        310,
        1.2,
        true,
        12,
        Status.OPEN);
  }

  static Order order(int lines) {
    Customer customer =
        new Customer(
            42, "Ada Lovelace", "ada@example.org", new Address("1 Park Row", "Leeds", "LS1 5AB"));
    return new Order(
        1_000_007,
        Status.PAID,
        "Leave at the door",
        customer,
        IntStream.range(0, lines)
            .mapToObj(i -> new Line("SKU-" + i, 1 + i % 9, BigDecimal.valueOf(199 + i, 2)))
            .collect(Collectors.toCollection(ArrayList::new)));
  }
}
