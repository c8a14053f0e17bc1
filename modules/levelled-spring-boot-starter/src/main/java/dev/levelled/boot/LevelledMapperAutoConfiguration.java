package dev.levelled.boot;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.spring.MapperFactoryBean;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/**
 * Gives an application that has {@code mapper-converters}, and no Dozer {@code Mapper} bean, one
 * from the {@code levelled.mapper.*} keys. The bean is named {@code levelledMapper}, and is safe to
 * share between threads.
 */
@AutoConfiguration
public final class LevelledMapperAutoConfiguration {
  LevelledMapperAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MapperFactoryBean.class)
  @ConditionalOnMissingBean(Mapper.class)
  @EnableConfigurationProperties(MapperProperties.class)
  static final class WithConverters {

    @Bean
    MapperFactoryBean levelledMapper(MapperProperties properties) {
      MapperFactoryBean factory = new MapperFactoryBean();
      factory.setMappingFiles(properties.files().toArray(String[]::new));
      factory.setCompile(properties.compile());
      factory.setFailOnUnfilledFields(properties.failOnUnfilledFields());
      factory.setFailOnWarnings(properties.failOnWarnings());
      factory.setFailOnErrors(properties.failOnErrors());
      factory.setFailOnUnmaskedSecrets(properties.failOnUnmaskedSecrets());
      factory.setIgnoreCase(properties.ignoreCase());
      return factory;
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnMissingClass("dev.levelled.mapper.spring.MapperFactoryBean")
  static final class WithoutConverters {

    WithoutConverters(Environment environment) {
      if (Binder.get(environment).bind("levelled.mapper.files", String[].class).isBound()) {
        LoggerFactory.getLogger(LevelledMapperAutoConfiguration.class)
            .warn(
                "levelled.mapper.files is set, but no Mapper is made from it."
                    + " Add the dependency dev.levelled:mapper-converters.");
      }
    }
  }
}
