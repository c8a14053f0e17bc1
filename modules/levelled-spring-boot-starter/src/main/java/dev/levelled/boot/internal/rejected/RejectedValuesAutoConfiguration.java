package dev.levelled.boot.internal.rejected;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Has Spring MVC and WebFlux mask the secrets in their lines about rejected values. */
@AutoConfiguration
@ConditionalOnWebApplication
public final class RejectedValuesAutoConfiguration {
  RejectedValuesAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherServlet.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static final class Mvc {
    @Bean
    MvcWatcher levelledMvcWatcher() {
      return new MvcWatcher();
    }

    @Bean
    MappedInterceptor levelledHandlerWatcher() {
      return new MappedInterceptor(null, new MvcHandlerWatcher());
    }

    /** Runs late, so that the application has made its own changes to the resolvers. */
    @Bean
    SmartInitializingSingleton levelledArgumentWatchers(
        ObjectProvider<RequestMappingHandlerAdapter> adapters) {
      return () -> adapters.forEach(MvcArgumentWatcher::addTo);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(WebExceptionHandler.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static final class WebFlux {
    @Bean
    WebFluxWatcher levelledWebFluxWatcher() {
      return new WebFluxWatcher();
    }
  }
}
