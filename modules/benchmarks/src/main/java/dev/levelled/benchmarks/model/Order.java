package dev.levelled.benchmarks.model;

import dev.levelled.ToLevelledString;
import java.util.List;
import lombok.Value;

@Value
@ToLevelledString(
    brief = {"id", "status"},
    medium = "customer")
public class Order {
  long id;
  Status status;
  Customer customer;
  Address address;
  List<Line> lines;
}
