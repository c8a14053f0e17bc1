package dev.levelled.boot;

import dev.levelled.boot.internal.MissingStage;
import dev.levelled.slf4j.internal.scan.KnownValues.Registration;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Keeps the newest application's settings in force, and every application's credentials known to
 * the scan. Both belong to the class loader, which several applications may share: a child context,
 * a cached test context, a restart.
 */
final class RunningApplications {
  private static final Deque<ConfigurableEnvironment> environments = new ArrayDeque<>();
  private static final Map<ConfigurableEnvironment, Registration> secrets = new HashMap<>();

  /** That of an application that failed to start, which is kept until another one starts. */
  private static @Nullable ConfigurableEnvironment failed;

  private RunningApplications() {}

  /** Puts the settings of {@code environment} in force. A second call reads them again. */
  static synchronized void add(ConfigurableEnvironment environment) {
    if (failed != null) {
      remove(failed);
      failed = null;
    }
    environments.remove(environment);
    environments.push(environment);
    secrets.computeIfAbsent(
        environment, key -> Tuning.shared().knownValues().addSource(new BootSecrets(key)));
    publish();
    if (isScanOn()) {
      MissingStage.warnIfSo();
    }
  }

  /**
   * Boot logs why an application failed only after its last event, and that reason often quotes a
   * URL or a password. So if the scan is on, it stays on until the next application starts.
   */
  static synchronized void startFailed(ConfigurableEnvironment environment) {
    add(environment); // A context that fails destroys its beans, which has removed it.
    if (isScanOn()) {
      failed = environment;
    } else {
      remove(environment);
    }
  }

  /** Adds {@code environment} until the factory has destroyed its beans. */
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
    Registration registration = secrets.remove(environment);
    if (registration != null) {
      environments.remove(environment);
      registration.close();
      publish();
    }
  }

  private static boolean isScanOn() {
    return Tuning.shared().settings().scanner() != null;
  }

  private static void publish() {
    ConfigurableEnvironment newest = environments.peek();
    Tuning.shared().useFramework(newest == null ? null : () -> BootSources.read(newest));
  }
}
