package dev.levelled.boot;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/** Applies the settings as soon as Boot has set up logging, long before there are beans. */
final class StartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered {
  private @Nullable ConfigurableEnvironment environment;

  @Override
  public void onApplicationEvent(SpringApplicationEvent event) {
    if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
      environment = prepared.getEnvironment();
      RunningApplications.add(environment);
    } else if (event instanceof ApplicationContextInitializedEvent initialized) {
      handOverTo(initialized.getApplicationContext());
    } else if (event instanceof ApplicationFailedEvent && environment != null) {
      RunningApplications.startFailed(environment);
    }
  }

  @Override
  public int getOrder() {
    return LoggingApplicationListener.DEFAULT_ORDER + 1;
  }

  /** The context may hold a copy of the first environment, made for its kind of application. */
  private void handOverTo(ConfigurableApplicationContext context) {
    ConfigurableEnvironment first = environment;
    environment = context.getEnvironment();
    RunningApplications.addUntilClosed(environment, context.getBeanFactory());
    if (first != null && !first.equals(environment)) {
      RunningApplications.remove(first);
    }
  }
}
