package shop;

import lombok.Data;
import lombok.EqualsAndHashCode;

@Data
@EqualsAndHashCode(of = "sku")
public class LineDto {
  private String sku;
  private int quantity;
}
