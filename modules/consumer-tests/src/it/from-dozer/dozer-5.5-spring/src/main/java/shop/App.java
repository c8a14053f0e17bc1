package shop;

import org.dozer.Mapper;
import org.slf4j.LoggerFactory;
import org.springframework.context.support.ClassPathXmlApplicationContext;

class App {
  static Mapper mapper() {
    LoggerFactory.getLogger(App.class).info("starting");
    return new ClassPathXmlApplicationContext("context.xml")
        .getBean("org.dozer.Mapper", Mapper.class);
  }
}
