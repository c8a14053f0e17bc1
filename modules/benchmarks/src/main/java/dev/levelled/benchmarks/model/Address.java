package dev.levelled.benchmarks.model;

import dev.levelled.ToLevelledString;
import lombok.Value;

@Value
@ToLevelledString(brief = "city", medium = "postcode")
public class Address {
  String street;
  String city;
  String postcode;
}
