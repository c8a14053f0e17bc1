package dev.levelled.benchmarks.mapping;

import dev.levelled.benchmarks.mapping.Sources.Status;
import java.math.BigDecimal;
import java.util.List;
import lombok.Data;

/** What the beans are mapped to. An order's id and lines are renamed, and its status is text. */
@SuppressWarnings("NullAway.Init") // JavaBeans are filled through setters.
public final class Targets {
  private Targets() {}

  @Data
  public static class ProductDto {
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
  public static class OrderDto {
    private long number;
    private String status;
    private String note;
    private CustomerDto customer;
    private List<LineDto> items;
  }

  /** An order with a constant, a predefined bean, and its customer wrapped in a list. */
  @Data
  public static class Shipment {
    private long number;
    private String status;
    private String note;
    private String channel;
    private AddressDto warehouse;
    private List<CustomerDto> recipients;
    private List<LineDto> items;
  }

  @Data
  public static class CustomerDto {
    private long id;
    private String name;
    private String email;
    private AddressDto address;
  }

  @Data
  public static class AddressDto {
    private String street;
    private String city;
    private String postcode;
  }

  @Data
  public static class LineDto {
    private String sku;
    private int quantity;
    private BigDecimal price;
  }
}
