package dev.levelled.boot;

import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.ArrayDeque;
import java.util.Deque;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Keeps the newest application's settings in force. Settings belong to the class loader, which
 * several applications may share: a child context, a cached test context, a restart.
 */
final class RunningApplications {
  private static final Deque<ConfigurableEnvironment> environments = new ArrayDeque<>();

  private RunningApplications() {}

  /** Reads the environment, or reads it again. */
  static synchronized void add(ConfigurableEnvironment environment) {
    environments.remove(environment);
    environments.push(environment);
    publish();
  }

  /** Does the same, and removes the environment when the factory has destroyed its beans. */
  static void addUntilClosed(
      ConfigurableEnvironment environment, ConfigurableListableBeanFactory beanFactory) {
    add(environment);
    // The first to register is destroyed last, so beans still log with these settings as they stop.
    if (beanFactory instanceof DefaultSingletonBeanRegistry registry) {
      registry.registerDisposableBean(
          RunningApplications.class.getName(), () -> remove(environment));
    }
  }

  static synchronized void remove(ConfigurableEnvironment environment) {
    if (environments.remove(environment)) {
      publish();
    }
  }

  private static void publish() {
    ConfigurableEnvironment newest = environments.peek();
    Tuning.shared().useFramework(newest == null ? null : () -> BootSources.read(newest));
  }
}
