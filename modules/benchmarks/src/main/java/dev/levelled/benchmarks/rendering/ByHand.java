package dev.levelled.benchmarks.rendering;

import dev.levelled.benchmarks.model.Address;
import dev.levelled.benchmarks.model.Customer;
import dev.levelled.benchmarks.model.Line;
import dev.levelled.benchmarks.model.Order;
import java.util.List;

/** An order's text with no limits, escapes or cycle checks. */
final class ByHand {
  private ByHand() {}

  static StringBuilder append(StringBuilder out, Order order) {
    out.append("Order(id=").append(order.getId()).append(", status=").append(order.getStatus());
    Customer customer = order.getCustomer();
    out.append(", customer=Customer(id=").append(customer.getId());
    out.append(", name=").append(customer.getName());
    out.append(", email=").append(customer.getEmail());
    Address address = order.getAddress();
    out.append("), address=Address(street=").append(address.getStreet());
    out.append(", city=").append(address.getCity());
    out.append(", postcode=").append(address.getPostcode()).append("), lines=[");
    List<Line> lines = order.getLines();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      out.append(i == 0 ? "Line(sku=" : ", Line(sku=").append(line.getSku());
      out.append(", quantity=").append(line.getQuantity());
      out.append(", price=").append(line.getPrice()).append(')');
    }
    return out.append("])");
  }
}
