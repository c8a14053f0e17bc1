package shop;

import lombok.extern.slf4j.Slf4j;

@Slf4j
final class App {
  public static void main(String[] args) {
    log.trace("placed {}", new Order());
    log.info("joined " + new Order() + " " + new Customer("Ada", "555") + " " + new Password());
    log.info("received " + new shop.web.Login() + " " + new shop.web.Page(1));
  }
}
