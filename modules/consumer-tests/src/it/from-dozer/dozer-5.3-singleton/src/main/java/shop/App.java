package shop;

import org.dozer.DozerBeanMapperSingletonWrapper;
import org.dozer.Mapper;

class App {
  static Mapper mapper() {
    return DozerBeanMapperSingletonWrapper.getInstance();
  }
}
