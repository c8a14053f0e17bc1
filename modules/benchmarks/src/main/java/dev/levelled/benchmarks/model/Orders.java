package dev.levelled.benchmarks.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The order that is printed. */
public final class Orders {
  private Orders() {}

  /** An order with a customer, an address and five lines. */
  public static Order usual() {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      lines.add(new Line("SKU-" + (1000 + i), 1 + i % 9, BigDecimal.valueOf(1099 + 100L * i, 2)));
    }
    return new Order(
        1_000_007,
        Status.PAID,
        new Customer(42, "Ada Lovelace", "ada@example.org"),
        new Address("12 Park Square", "Leeds", "LS1 2NE"),
        lines);
  }
}
