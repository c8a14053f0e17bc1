package shop;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Mappers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;

/** Maps with the stored files, which use every converter id and each generation of header. */
public class Mapping {
  public record Address(String city) {}

  public record Place(String town) {}

  public record Order(long id, String country, String due, Address home, String note) {}

  public record Invoice(
      String number,
      String country,
      LocalDate due,
      List<Place> places,
      String note,
      String channel,
      Address office,
      Address depot) {}

  public record Constants(
      boolean flag,
      byte tiny,
      short small,
      int count,
      long large,
      BigInteger huge,
      float ratio,
      double rate,
      BigDecimal price,
      char letter,
      String text,
      Date since) {}

  public static void main(String[] arguments) {
    Order order = new Order(7, null, "31/01/2020", new Address("York"), "private");
    for (boolean compile : new boolean[] {false, true}) {
      Mapper mapper =
          Mappers.builder()
              .mappingFiles("classpath*:mappings/*.xml")
              .bean("head-office", new Address("Leeds"))
              .property("shop.channel", "WEB")
              .compile(compile)
              .build();
      System.out.println(mapper.map(order, Invoice.class));
      System.out.println(mapper.map(order, Constants.class));
    }
  }
}
