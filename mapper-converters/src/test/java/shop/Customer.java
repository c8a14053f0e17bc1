package shop;

import lombok.Data;

@Data
public class Customer {
  private String name = "Ada";
  private String email = "ada@example.org";
}
