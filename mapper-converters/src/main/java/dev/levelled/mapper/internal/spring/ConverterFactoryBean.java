package dev.levelled.mapper.internal.spring;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.CustomConverter;
import dev.levelled.mapper.internal.stock.BuiltInConverter;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;

/** Makes the built-in converter whose id is the bean's name, for {@code converters.xml}. */
public final class ConverterFactoryBean
    implements FactoryBean<CustomConverter>, BeanNameAware, ApplicationContextAware {
  private String id = "";
  private @Nullable ApplicationContext context;

  @Override
  public void setBeanName(String name) {
    id = name;
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public CustomConverter getObject() {
    return requireNonNull(
        BuiltInConverter.byId(new SpringContext(requireNonNull(context))).get(id), id);
  }

  @Override
  public Class<CustomConverter> getObjectType() {
    return CustomConverter.class;
  }
}
