package dev.levelled.logstash;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.levelled.logback.internal.LogstashStatements;
import dev.levelled.slf4j.internal.settings.Style;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.NameTransformer;

/** Gives Jackson 3 the serializers of levelled classes. {@link Jackson2Module} is its twin. */
final class Jackson3Module extends SimpleModule {
  private static final long serialVersionUID = 1L;

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new Introspector());
  }

  /** Only an introspector outranks {@code @JsonSerialize}, on a class or on a property. */
  private static final class Introspector extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable Object findSerializer(MapperConfig<?> config, Annotated element) {
      // Jackson unwraps only the serializer of a class, never that of a property.
      return JsonValues.isReplaced(element.getRawType())
              && !(element instanceof AnnotatedMember && element.hasAnnotation(JsonUnwrapped.class))
          ? new Nested()
          : null;
    }

    @Override
    public @Nullable Object findKeySerializer(MapperConfig<?> config, Annotated element) {
      return JsonValues.isReplaced(element.getRawType()) ? new Key() : null;
    }
  }

  private static class Nested extends ValueSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      if (!(value instanceof Holder holder)) {
        context.writeValue(out, JsonValues.tree(value));
        return;
      }
      Style outer = LogstashStatements.swapStyle(holder.style);
      try {
        context.writeValue(out, holder.value);
      } finally {
        LogstashStatements.swapStyle(outer);
      }
    }

    /** A log is not read back, so it needs no type id. */
    @Override
    public void serializeWithType(
        Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
      serialize(value, out, context);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
      return new Unwrapped(names);
    }
  }

  private static final class Unwrapped extends Nested {
    private final NameTransformer names;

    Unwrapped(NameTransformer names) {
      this.names = names;
    }

    @Override
    public boolean isUnwrappingSerializer() {
      return true;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      JsonValues.members(value)
          .forEach(
              (name, member) ->
                  context.defaultSerializeProperty(names.transform((String) name), member, out));
    }
  }

  private static final class Key extends ValueSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializationContext context) {
      out.writeName(JsonValues.key(key));
    }
  }
}
