package shop;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.Data;

/** With the rest of this package, the model of the manual's examples. */
@Data
public class Order {
  private long id = 7;
  private String status = " PAID ";
  private String note = "Leave at the door";
  private Date placed = java.sql.Date.valueOf("2024-01-31");
  private BigDecimal total = new BigDecimal("12.50");
  private Customer customer = new Customer();
  private Voucher voucher = new Voucher();
  private List<Line> lines = new ArrayList<>(List.of(new Line(), new GiftLine()));
  private String[] tags = {"urgent", "fragile"};
  private Map<String, String> options = new HashMap<>(Map.of("colour", "red"));
}
