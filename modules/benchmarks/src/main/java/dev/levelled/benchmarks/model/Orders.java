package dev.levelled.benchmarks.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The orders that are printed. */
public final class Orders {
  private Orders() {}

  /** An order with a customer, an address and five lines. */
  public static Order usual() {
    return withLines(5);
  }

  /** An order whose text is ten times as long as the usual one's. */
  public static Order tenfold() {
    return withLines(87);
  }

  private static Order withLines(int count) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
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
