package shop.model;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;

@Entity
public class Purchase extends Stored {
  private String item;
  @ManyToOne private Customer customer;

  protected Purchase() {}

  public Purchase(String item, Customer customer) {
    this.item = item;
    this.customer = customer;
  }

  @Override
  public String toString() {
    return "Purchase{"
        + "id="
        + getId()
        + ", item='"
        + item
        + '\''
        + ", customer="
        + customer
        + '}';
  }
}
