package shop;

import jakarta.persistence.EntityManager;
import lombok.extern.slf4j.Slf4j;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.transaction.support.TransactionTemplate;
import shop.model.Customer;
import shop.model.Purchase;
import shop.web.Session;
import shop.web.SignUp;

@Slf4j
@SpringBootApplication
public class App {
  public static void main(String[] args) {
    try (var context = SpringApplication.run(App.class, args)) {
      var entities = context.getBean(EntityManager.class);
      var transaction = context.getBean(TransactionTemplate.class);
      Long id = transaction.execute(status -> signUp(entities));
      Customer detached = transaction.execute(status -> entities.find(Customer.class, id));
      log.trace("found {}", detached);
    }
  }

  private static Long signUp(EntityManager entities) {
    SignUp form = new SignUp("Ada", "not-a-real-password");
    Customer customer = new Customer();
    customer.setName(form.getName());
    customer.setPassword(form.getPassword());
    customer.getPurchases().add(new Purchase("tea", customer));
    entities.persist(customer);

    log.info("received {}", form);
    log.info("saved {}", customer);
    log.debug("saved {}", customer);
    log.info("connected to jdbc:postgresql://db/shop?user=shop&password=not-a-real-one");
    log.trace("saved {}", customer);
    log.info("opened " + new Session("Ada", "not-a-real-token"));
    return customer.getId();
  }
}
