package dev.levelled.logstash;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.levelled.logback.internal.LogstashStatements;
import dev.levelled.slf4j.internal.settings.Style;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives Jackson 2 the serializers of levelled classes. {@link Jackson3Module} is its twin. */
final class Jackson2Module extends SimpleModule {
  private static final long serialVersionUID = 1L;

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new Introspector());
  }

  /** Only an introspector outranks {@code @JsonSerialize}, on a class or on a property. */
  private static final class Introspector extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable Object findSerializer(Annotated element) {
      // Jackson unwraps only the serializer of a class, never that of a property.
      return JsonValues.isReplaced(element.getRawType())
              && !(element instanceof AnnotatedMember && element.hasAnnotation(JsonUnwrapped.class))
          ? new Nested()
          : null;
    }

    @Override
    public @Nullable Object findKeySerializer(Annotated element) {
      return JsonValues.isReplaced(element.getRawType()) ? new Key() : null;
    }
  }

  private static class Nested extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      if (!(value instanceof Holder holder)) {
        context.defaultSerializeValue(JsonValues.tree(value), out);
        return;
      }
      Style outer = LogstashStatements.swapStyle(holder.style);
      try {
        context.defaultSerializeValue(holder.value, out);
      } finally {
        LogstashStatements.swapStyle(outer);
      }
    }

    /** A log is not read back, so it needs no type id. */
    @Override
    public void serializeWithType(
        Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
        throws IOException {
      serialize(value, out, context);
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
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
    public void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      for (Map.Entry<?, ?> member : JsonValues.members(value).entrySet()) {
        context.defaultSerializeField(
            names.transform((String) member.getKey()), member.getValue(), out);
      }
    }
  }

  private static final class Key extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeFieldName(JsonValues.key(key));
    }
  }
}
