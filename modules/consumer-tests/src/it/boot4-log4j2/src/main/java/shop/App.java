package shop;

import dev.levelled.ToLevelledString;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
class App {
  private static final Logger log = LoggerFactory.getLogger(App.class);

  @ToLevelledString(brief = "id", medium = "customer")
  record Order(long id, String customer, String note) {}

  public static void main(String[] args) {
    SpringApplication.run(App.class, args);

    Order order = new Order(7, "Ada", "ring twice");
    log.info("placed {}", order);
    log.debug("placed {}", order);
    log.trace("placed {}", order);
  }
}
