package dev.levelled.boot.internal.actuator;

import dev.levelled.slf4j.internal.settings.Keys;
import dev.levelled.slf4j.internal.settings.Tuning;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.actuate.endpoint.invoke.OperationInvokerAdvisor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Adds Levelled to an application that has Actuator. */
@AutoConfiguration
@ConditionalOnClass({ConditionalOnAvailableEndpoint.class, SanitizingFunction.class})
public final class LevelledActuatorAutoConfiguration {
  LevelledActuatorAutoConfiguration() {}

  @Bean
  @ConditionalOnAvailableEndpoint
  LevelledEndpoint levelledEndpoint() {
    return new LevelledEndpoint();
  }

  @Bean
  OperationInvokerAdvisor levelledUnknownMembersAdvisor() {
    return new UnknownMembersAdvisor();
  }

  /**
   * Hides the token key from {@code env} and {@code configprops} where they show values. It goes by
   * the value too, which finds the key in a variable of another name and in the command line.
   */
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE) // Only the first function that changes a value counts.
  SanitizingFunction levelledTokenKeySanitizer() {
    return data -> revealsTokenKey(data) ? data.withSanitizedValue() : data;
  }

  private static boolean revealsTokenKey(SanitizableData data) {
    return Keys.mayBeTokenKey(data.getKey())
        || Tuning.shared().settings().revealsTokenKey(String.valueOf(data.getValue()));
  }
}
