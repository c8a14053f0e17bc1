package dev.levelled.mapper;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Every way that users get a mapper with the built-in converters. */
enum WayIn {
  BUILDER,
  FACTORY_BEAN,
  STOCK,
  STOCK_IN_SPRING;

  boolean isStock() {
    return this == STOCK || this == STOCK_IN_SPRING;
  }

  Mapper mapper(String location, Map<String, Object> beans) {
    return switch (this) {
      case BUILDER -> {
        MapperBuilder builder = Mappers.builder().mappingFiles(location);
        beans.forEach(builder::bean);
        yield builder.build();
      }
      case STOCK ->
          DozerBeanMapperBuilder.create()
              .withMappingFiles(location)
              .withCustomConvertersWithIds(Converters.byId(beans))
              .build();
      case FACTORY_BEAN ->
          context(
                  location,
                  beans,
                  "<bean id='mapper' class='dev.levelled.mapper.spring.MapperFactoryBean'"
                      + " p:mappingFiles='${files}'/>")
              .getBean(Mapper.class);
      case STOCK_IN_SPRING ->
          context(
                  location,
                  beans,
                  """
                  <import resource='classpath:dev/levelled/mapper/converters.xml'/>
                  <bean id='mapper' class='com.github.dozermapper.spring.DozerBeanMapperFactoryBean' p:mappingFiles='${files}'/>
                  """)
              .getBean(Mapper.class);
    };
  }

  /** A started context of XML bean definitions, in which {@code ${files}} is the location. */
  static GenericApplicationContext context(
      String location, Map<String, Object> beans, String definitions) {
    String xml =
        """
        <beans xmlns='http://www.springframework.org/schema/beans'
          xmlns:p='http://www.springframework.org/schema/p'
          xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
          xsi:schemaLocation='http://www.springframework.org/schema/beans
            https://www.springframework.org/schema/beans/spring-beans.xsd'>
          <bean class='org.springframework.context.support.PropertySourcesPlaceholderConfigurer'
            p:properties='region=north'/>
          %s
        </beans>
        """
            .formatted(definitions);
    GenericApplicationContext context = new GenericApplicationContext();
    context
        .getEnvironment()
        .getPropertySources()
        .addFirst(new MapPropertySource("test", Map.of("files", location)));
    beans.forEach(context.getBeanFactory()::registerSingleton);
    new XmlBeanDefinitionReader(context)
        .loadBeanDefinitions(new ByteArrayResource(xml.getBytes(StandardCharsets.UTF_8)));
    context.refresh();
    return context;
  }
}
