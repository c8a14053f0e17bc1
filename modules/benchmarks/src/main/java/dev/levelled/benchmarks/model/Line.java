package dev.levelled.benchmarks.model;

import dev.levelled.ToLevelledString;
import java.math.BigDecimal;
import lombok.Value;

@Value
@ToLevelledString(brief = "sku", medium = "quantity")
public class Line {
  String sku;
  int quantity;
  BigDecimal price;
}
