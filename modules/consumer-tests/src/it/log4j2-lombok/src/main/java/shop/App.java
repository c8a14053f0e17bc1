package shop;

import java.util.List;
import lombok.extern.slf4j.Slf4j;

@Slf4j
final class App {
  public static void main(String[] args) {
    Order order =
        Order.builder()
            .id(7)
            .customer(new Customer("Ada", "ada@example.org"))
            .lines(List.of("tea"))
            .card("4111111111111111")
            .build();
    log.info("placed {}", order);
    log.debug("placed {}", order);
    log.trace("placed {}", order);
  }
}
