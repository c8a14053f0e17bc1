package shop;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.List;

/** One class for each thing that a companion can say. */
public class Model {
  @ToLevelledString(brief = "id")
  static class Entity {
    private long id = 7;
    private int version = 3;
  }

  @ToLevelledString(
      brief = {"status", "version"},
      medium = {"customer", "card"})
  static class Order extends Entity implements LevelledToString {
    private Status status = Status.PAID;
    private Customer customer = new Customer("Ada", "5550100123");

    @Secret(keepLast = 4)
    private String card = "4111111111111111";

    private Key key = new Key();
    @Omit private String connection = "open";
    private List<String> lines = List.of("tea", "milk");

    @Detail(MEDIUM)
    int size() {
      return lines.size();
    }
  }

  @ToLevelledString(medium = "code")
  enum Status {
    PAID;

    private final int code = 2;
  }

  @SuppressWarnings("LeakingToString")
  @ToLevelledString
  record Customer(@Detail(BRIEF) String name, @Secret String phone) {}

  @Secret
  static class Key {}

  @ToLevelledString(brief = "total")
  static class Cart<T> {
    @lombok.Getter(lazy = true)
    private final String total = "12";

    T item;
  }

  static class VendorPayment {
    private int id = 9;
    private String card = "5500000000000004";
    private String raw = "bytes";
  }

  @ToLevelledString(of = VendorPayment.class, brief = "id")
  record VendorPaymentFields(@Secret(keepLast = 4) String card, @Omit String raw) {}

  public static void main(String[] arguments) {
    for (Object each : List.of(new Order(), new Cart<String>(), new VendorPayment())) {
      for (LevelOfDetail detail : LevelOfDetail.values()) {
        System.out.println(detail + " " + Levelled.toString(each, detail));
      }
    }
    System.out.println(new Order().toString(ALL));
  }
}
