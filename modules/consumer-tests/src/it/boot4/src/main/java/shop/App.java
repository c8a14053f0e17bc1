package shop;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
class App {
  private static final Logger log = LoggerFactory.getLogger(App.class);
  private static final Logger audit = LoggerFactory.getLogger("shop.AuditTrail");

  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @Bean
  String headOffice() {
    return "Leeds";
  }

  @Bean
  ApplicationRunner placeOrder(Mapper mapper) {
    return arguments -> {
      Order order = new Order(7, "Ada", "ring twice");
      log.info("placed {}", order);
      log.atDebug().log("placed {}", order);
      log.trace("placed {}", order);
      audit.info("placed {}", order);
      log.info("mapped to {}", mapper.map(order, Invoice.class));
      log.info("compiled: {}", mapper instanceof CompiledMapper);
    };
  }
}
