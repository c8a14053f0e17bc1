package shop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.Data;

@Data
public class OrderDto {
  private long number;
  private String status;
  private String note;
  private String placed;
  private Long cents;
  private String channel;
  private String customerName;
  private String firstTag;
  private String colour;
  private CustomerDto customer;
  private CustomerDto seller;
  private Voucher voucher;
  private List<CustomerDto> recipients;
  private List<LineDto> items = new ArrayList<>();
  private Map<String, String> options;

  public void addItem(LineDto item) {
    items.add(item);
  }
}
