package dev.levelled.log4j.internal.core;

import dev.levelled.log4j.internal.StatementContext;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.List;
import org.apache.logging.log4j.core.ContextDataInjector;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.impl.ContextDataFactory;
import org.apache.logging.log4j.core.impl.ContextDataInjectorFactory;
import org.apache.logging.log4j.util.ReadOnlyStringMap;
import org.apache.logging.log4j.util.StringMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * Finishes the context data of each event, synchronous or not. It puts the statement's structured
 * key-values in place of their text, and then masks the values.
 */
public final class LevelledContextInjector implements ContextDataInjector {
  private final ContextDataInjector delegate =
      ApplicationProperties.useIn(ContextDataInjectorFactory::createInjector);

  /** Called by Log4j. */
  public LevelledContextInjector() {}

  @Override
  public StringMap injectContextData(@Nullable List<Property> properties, StringMap reusable) {
    StringMap data = withStructuredValues(delegate.injectContextData(properties, reusable));
    Masker masker = data.isEmpty() ? null : Masker.current();
    return masker == null ? data : MaskedContext.maskedMap(data, masker);
  }

  private static StringMap withStructuredValues(StringMap data) {
    List<KeyValuePair> structured = StatementContext.structuredValues();
    if (structured.isEmpty()) {
      return data;
    }
    // The delegate's map may be shared with the thread context, or take nothing but strings.
    StringMap copy = ContextDataFactory.createContextData(data);
    for (KeyValuePair pair : structured) {
      // A later key-value, or a statement logged from inside this one, may have taken the key.
      if (pair.value.toString().equals(data.getValue(pair.key))) {
        copy.putValue(pair.key, pair.value);
      }
    }
    return copy;
  }

  @Deprecated
  @Override
  public ReadOnlyStringMap rawContextData() {
    return delegate.rawContextData();
  }

  @Override
  public @Nullable Object getValue(String key) {
    return delegate.getValue(key);
  }
}
