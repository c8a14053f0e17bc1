package shop;

import dev.levelled.ToLevelledString;
import lombok.ToString;

@ToString
@ToLevelledString(brief = {"id", "card"})
class Order extends Base {
  String card = "4111";
}
