package dev.levelled.compiler.differential;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A converter that passes its value on, and notes each call with all its arguments. */
public final class Recorder implements ConfigurableCustomConverter {
  final List<String> calls = new ArrayList<>();
  private String parameter;

  @Override
  public void setParameter(String parameter) {
    this.parameter = parameter;
  }

  @Override
  public Object convert(Object existing, Object value, Class<?> targetClass, Class<?> sourceClass) {
    calls.add(Arrays.asList(parameter, existing, value, targetClass, sourceClass).toString());
    return value instanceof String text ? text + parameter + " " : value;
  }
}
