package dev.levelled.contract;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;

@ToLevelledString(brief = "id", medium = "status")
final class Order {
  final int id;
  String status = "PAID";

  @Secret(keepLast = 4)
  final String card = "4000111122223333";

  Order(int id) {
    this.id = id;
  }

  @Override
  @SuppressWarnings("LeakingToString")
  public String toString() {
    return "LEAK " + card;
  }
}
