package dev.levelled.compiler.differential;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A converter, listener and field mapper that notes each call with all its arguments. */
public final class Recorder
    implements ConfigurableCustomConverter, EventListener, CustomFieldMapper {
  final List<String> calls = new ArrayList<>();
  private String parameter;

  @Override
  public void setParameter(String parameter) {
    this.parameter = parameter;
  }

  /** Passes the value on, and marks a text with the parameter. */
  @Override
  public Object convert(Object existing, Object value, Class<?> targetClass, Class<?> sourceClass) {
    note("convert", parameter, existing, value, targetClass, sourceClass);
    return value instanceof String text ? text + parameter + " " : value;
  }

  /** Takes over the plain field {@code count}, and skips the text "a". */
  @Override
  public boolean mapField(
      Object source, Object target, Object value, ClassMap mapping, FieldMap field) {
    note("mapField", source, target, value, mapping, field);
    if (target instanceof Right && field.getDestFieldName().equals("count")) {
      field.writeDestValue(target, 99);
      return true;
    }
    return "a".equals(value);
  }

  @Override
  public void onMappingStarted(Event event) {
    note(event);
  }

  @Override
  public void onPreWritingDestinationValue(Event event) {
    note(event);
  }

  @Override
  public void onPostWritingDestinationValue(Event event) {
    note(event);
  }

  @Override
  public void onMappingFinished(Event event) {
    note(event);
  }

  private void note(Event event) {
    note(
        event.getType(),
        event.getClassMap(),
        event.getFieldMap(),
        event.getSourceObject(),
        event.getDestinationObject(),
        // Dozer may add inner elements to the outer list, and a later write may hide that.
        isOfNestedList(event) ? null : event.getDestinationValue());
  }

  private static boolean isOfNestedList(Event event) {
    return event.getFieldMap() != null
        && event.getFieldMap().getDestFieldName().equals("nestedTexts");
  }

  private void note(Object... arguments) {
    calls.add(Stream.of(arguments).map(Recorder::describe).collect(Collectors.joining(" | ")));
  }

  private static String describe(Object value) {
    if (value instanceof ClassMap mapping) {
      return mapping.getSrcClassName()
          + ">"
          + mapping.getDestClassName()
          + " "
          + mapping.getMapId();
    }
    if (value instanceof FieldMap field) {
      return field.getSrcFieldName() + ">" + field.getDestFieldName();
    }
    if (value instanceof Calendar) {
      return Snapshot.of(value).toString(); // Its own text tells which fields it has worked out.
    }
    if (value instanceof Collection<?> elements) {
      return value.getClass().getName() + " of " + elements.size();
    }
    return value == null || value instanceof Comparable<?> || value instanceof Class<?>
        ? String.valueOf(value)
        : value.getClass().getName();
  }
}
