package shop;

import com.github.dozermapper.core.Mapper;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public final class App {
  public record Order(long id) {}

  public record Office(String city) {}

  public record Invoice(String number, Office office) {}

  public static void main(String[] args) {
    try (var context = new ClassPathXmlApplicationContext("context.xml")) {
      System.out.println(context.getBean(Mapper.class).map(new Order(7), Invoice.class));
    }
  }
}
