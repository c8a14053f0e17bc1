package shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

final class App {
  private static final Logger log = LoggerFactory.getLogger(App.class);

  public static void main(String[] args) {
    Order order = new Order(7, "Ada", "ring twice");
    log.info("placed {}", order);
    log.debug("placed {}", order);
    log.trace("placed {}", order);
  }
}
