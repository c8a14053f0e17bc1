package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.events.EventListener;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The application's converters, listeners and field mapper, as Dozer's API shows them. */
public final class ApplicationHooks implements MapperModelContext {
  private final List<CustomConverter> converters;
  private final Map<String, CustomConverter> convertersById;
  private final List<EventListener> listeners;
  private final @Nullable CustomFieldMapper fieldMapper;

  public ApplicationHooks(
      List<CustomConverter> converters,
      Map<String, CustomConverter> convertersById,
      List<EventListener> listeners,
      @Nullable CustomFieldMapper fieldMapper) {
    this.converters = List.copyOf(converters);
    this.convertersById = Collections.unmodifiableMap(new HashMap<>(convertersById));
    this.listeners = List.copyOf(listeners);
    this.fieldMapper = fieldMapper;
  }

  /** Empty, since Dozer itself reads no file. */
  @Override
  public List<String> getMappingFiles() {
    return List.of();
  }

  @Override
  public List<CustomConverter> getCustomConverters() {
    return converters;
  }

  @Override
  public Map<String, CustomConverter> getCustomConvertersWithId() {
    return convertersById;
  }

  @Override
  public List<EventListener> getEventListeners() {
    return listeners;
  }

  @Override
  public @Nullable CustomFieldMapper getCustomFieldMapper() {
    return fieldMapper;
  }
}
