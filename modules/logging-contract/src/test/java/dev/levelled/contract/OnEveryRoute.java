package dev.levelled.contract;

import dev.levelled.slf4j.LevelledSettings;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.slf4j.Logger;
import org.slf4j.MDC;

/** The build runs each subclass once for each route. */
@Tag("contract")
abstract class OnEveryRoute {
  static final String BRIEF = "Order(id=7)";
  static final String MEDIUM = "Order(id=7, status=PAID)";
  static final String ALL = "Order(id=7, status=PAID, card=***3333)";

  final Route route = Route.chosen();
  final Logger log = route.logger("shop.Checkout");
  final List<Event> events = new CopyOnWriteArrayList<>();
  final Order order = new Order(7);

  @BeforeEach
  void start() {
    route.start(Route.Mode.WITH_CALLER, events::add);
  }

  @AfterEach
  void stop() {
    route.stop();
    LevelledSettings.clear();
    MDC.clear();
  }

  List<String> messages() {
    return events.stream().map(Event::message).toList();
  }
}
