package dev.levelled.boot;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Applies the {@code levelled.*} keys of the finished environment, before any ordinary bean is
 * made. That adds what start-up could not yet see, such as a {@code @PropertySource}.
 */
@AutoConfiguration
public final class LevelledLoggingAutoConfiguration {
  LevelledLoggingAutoConfiguration() {}

  @Bean
  static BeanFactoryPostProcessor levelledSettings() {
    return beanFactory ->
        RunningApplications.addUntilClosed(
            beanFactory.getBean("environment", ConfigurableEnvironment.class), beanFactory);
  }
}
