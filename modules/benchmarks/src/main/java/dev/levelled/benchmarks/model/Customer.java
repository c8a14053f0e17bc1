package dev.levelled.benchmarks.model;

import dev.levelled.ToLevelledString;
import lombok.Value;

@Value
@ToLevelledString(brief = "name")
public class Customer {
  long id;
  String name;
  String email;
}
