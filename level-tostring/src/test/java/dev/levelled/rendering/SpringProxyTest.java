package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.AbstractLazyCreationTargetSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class SpringProxyTest {
  interface Named {}

  @ToLevelledString
  static class Account implements Named {
    final String name = String.valueOf("Ada");
    @Secret String word = "hunter2";

    @Override
    @SuppressWarnings("LeakingToString")
    public String toString() {
      return word;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProxyPrintsAsItsTarget(boolean cglib) {
    ProxyFactory factory = new ProxyFactory(new Account());
    factory.setProxyTargetClass(cglib);
    Object proxy = factory.getProxy();

    assertThat(Rendering.isOrHoldsLevelled(proxy)).isTrue();
    assertThat(Levelled.toString(proxy, ALL))
        .isEqualTo("SpringProxyTest.Account(name=Ada, word=***)");
  }

  @Test
  void aLazyTargetIsNotCreated() {
    AbstractLazyCreationTargetSource lazy =
        new AbstractLazyCreationTargetSource() {
          @Override
          public synchronized Class<?> getTargetClass() {
            return Account.class;
          }

          @Override
          protected Object createObject() {
            return new Account();
          }
        };

    assertThat(Levelled.toString(ProxyFactory.getProxy(lazy), ALL))
        .isEqualTo("SpringProxyTest.Account(<proxy>)");
    assertThat(lazy.isInitialized()).isFalse();
  }

  @Test
  void anOpaqueProxySaysThatItIsOne() {
    ProxyFactory factory = new ProxyFactory(new Account());
    factory.setProxyTargetClass(true);
    factory.setOpaque(true);

    assertThat(Levelled.toString(factory.getProxy(), ALL))
        .isEqualTo("SpringProxyTest.Account(<proxy>)");
  }

  @Configuration
  @ToLevelledString
  static class Settings {
    int port = 8080;

    @Bean
    String greeting() {
      return "hello";
    }
  }

  @Test
  void anEnhancedConfigurationIsTheObjectItself() {
    try (var context = new AnnotationConfigApplicationContext(Settings.class)) {
      Settings settings = context.getBean(Settings.class);

      assertThat(settings.getClass()).isNotEqualTo(Settings.class);
      assertThat(Levelled.toString(settings, ALL)).isEqualTo("SpringProxyTest.Settings(port=8080)");
    }
  }
}
