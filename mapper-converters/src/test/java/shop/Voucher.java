package shop;

import lombok.Data;

@Data
public class Voucher {
  private String code = "SPRING";
}
