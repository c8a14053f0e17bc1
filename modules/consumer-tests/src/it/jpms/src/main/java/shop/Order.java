package shop;

import dev.levelled.ToLevelledString;

/** Private fields, in a package that is neither exported nor opened. */
@ToLevelledString(brief = "id", medium = "customer")
final class Order {
  private final long id;
  private final String customer;
  private final String note;

  Order(long id, String customer, String note) {
    this.id = id;
    this.customer = customer;
    this.note = note;
  }
}
