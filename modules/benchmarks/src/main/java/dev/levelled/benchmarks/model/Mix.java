package dev.levelled.benchmarks.model;

import dev.levelled.ToLevelledString;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import lombok.Value;

/** One object each of a dozen classes, so that no call site sees a single type. */
public final class Mix {
  /** How many {@link #objects} there are. */
  public static final int SIZE = 12;

  private Mix() {}

  /** The objects, in a fixed order. */
  public static Object[] objects() {
    Order order = Orders.usual();
    Product tea = new Product("SKU-1000", "Breakfast tea, 80 bags", true, List.of("tea", "fair"));
    Payment payment =
        new Payment(new UUID(0x1234_5678_9abc_4defL, -7L), new BigDecimal("64.95"), "GBP", 1);
    Parcel parcel = new Parcel("JD0002265", 1.25, 30, 20, 10);
    return new Object[] {
      order,
      order.getCustomer(),
      order.getAddress(),
      order.getLines().get(0),
      tea,
      payment,
      parcel,
      new Shipment(88_201, Status.SHIPPED, order.getAddress(), List.of(parcel, parcel)),
      new Invoice("INV-2024-0193", LocalDate.of(2024, 3, 1), order.getCustomer(), payment),
      new Stock(tea, "Leeds north", 1_480, 120),
      new Refund(5_531, 1_000_007L, "Arrived with the seal broken", order.getLines().get(1)),
      new Request("POST", "/orders", 201, new TreeMap<>(Map.of("lang", "en", "channel", "web")))
    };
  }

  @Value
  @ToLevelledString(brief = "sku")
  static class Product {
    String sku;
    String title;
    boolean active;
    List<String> tags;
  }

  @Value
  @ToLevelledString(brief = {"amount", "currency"})
  static class Payment {
    UUID id;
    BigDecimal amount;
    String currency;
    int attempt;
  }

  @Value
  @ToLevelledString(brief = "barcode")
  static class Parcel {
    String barcode;
    double kilograms;
    int length;
    int width;
    int height;
  }

  @Value
  @ToLevelledString(brief = {"id", "status"})
  static class Shipment {
    long id;
    Status status;
    Address to;
    List<Parcel> parcels;
  }

  @Value
  @ToLevelledString(brief = "number")
  static class Invoice {
    String number;
    LocalDate due;
    Customer customer;
    Payment payment;
  }

  @Value
  @ToLevelledString(brief = {"warehouse", "onHand"})
  static class Stock {
    Product product;
    String warehouse;
    int onHand;
    int reserved;
  }

  @Value
  @ToLevelledString(brief = {"id", "orderId"})
  static class Refund {
    long id;
    Long orderId;
    String reason;
    Line line;
  }

  @Value
  @ToLevelledString(brief = {"method", "path"})
  static class Request {
    String method;
    String path;
    int status;
    Map<String, String> parameters;
  }
}
