package shop;

import lombok.ToString;

@ToString
class Base {
  long id = 7;
  @ToString.Exclude String audit = "internal";
}
