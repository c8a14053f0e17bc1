package shop;

import com.github.dozermapper.core.Mapper;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
class App {
  static Mapper mapper() {
    return SpringApplication.run(App.class).getBean(Mapper.class);
  }
}
