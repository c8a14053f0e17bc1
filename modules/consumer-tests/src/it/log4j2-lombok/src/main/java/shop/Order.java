package shop;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.List;
import lombok.Builder;
import lombok.Data;

@Data
@Builder
@ToLevelledString(brief = "id", medium = "customer")
class Order {
  private long id;
  private Customer customer;
  private List<String> lines;

  @Secret(keepLast = 4)
  private String card;
}
