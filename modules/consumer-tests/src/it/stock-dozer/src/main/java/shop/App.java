package shop;

import com.github.dozermapper.core.Mapper;
import org.springframework.context.support.ClassPathXmlApplicationContext;

final class App {
  public static void main(String[] args) {
    try (var context = new ClassPathXmlApplicationContext("context.xml")) {
      Person person = context.getBean(Mapper.class).map(new Person(), Person.class);
      System.out.println("age " + person.getAge());
    }
  }
}
