package dev.levelled.rendering;

import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.List;
import lombok.AllArgsConstructor;

@AllArgsConstructor
@SuppressWarnings("UnusedVariable")
@ToLevelledString(
    brief = {"id", "status"},
    medium = "customer")
class Order {
  private long id;
  private Status status;
  private Customer customer;
  private List<String> lines;

  @Secret(keepLast = 4)
  private String card;

  @Omit private Object connection;
}
