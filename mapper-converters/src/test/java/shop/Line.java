package shop;

import lombok.Getter;
import lombok.Setter;

@Getter
@Setter
public class Line {
  private String sku = "kettle";
  private int quantity = 2;
}
