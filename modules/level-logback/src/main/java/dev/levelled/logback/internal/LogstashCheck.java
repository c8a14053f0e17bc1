package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.levelled.internal.output.Warnings;
import java.lang.reflect.Field;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns once if logstash-logback-encoder runs without a decorator of level-logstash.
 *
 * <p>Logback does not say when code has finished adding appenders. So each configuration is checked
 * at its first statement, and again at the first that has one of the encoder's own arguments.
 */
final class LogstashCheck {
  private static final String PACKAGE = "net.logstash.logback.";
  private static final String ENCODER = PACKAGE + "encoder.CompositeJsonEncoder";
  private static final String LAYOUT = PACKAGE + "layout.CompositeJsonLayout";

  /** The base of the encoder's markers; null if the application has no such encoder. */
  private static final @Nullable Class<?> MARKER = findMarkerClass();

  private enum Due {
    AT_ANY_STATEMENT,
    AT_A_STRUCTURED_STATEMENT,
    NEVER
  }

  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile Due due = MARKER != null ? Due.AT_ANY_STATEMENT : Due.NEVER;

  void onReset() {
    if (!warned.get() && MARKER != null) {
      due = Due.AT_ANY_STATEMENT;
    }
  }

  void onStatement(Statement statement) {
    Due now = due;
    if (now == Due.NEVER) {
      return;
    }
    boolean structured = anyIsOfTheEncoder(statement);
    if (now == Due.AT_A_STRUCTURED_STATEMENT && !structured) {
      return;
    }
    List<Logger> loggers = statement.logger().getLoggerContext().getLoggerList();
    if (loggers.stream().noneMatch(each -> each.iteratorForAppenders().hasNext())) {
      return; // Logback is being configured.
    }
    due = structured ? Due.NEVER : Due.AT_A_STRUCTURED_STATEMENT;
    loggers.forEach(this::checkAppendersOf);
  }

  private void checkAppendersOf(AppenderAttachable<?> holder) {
    for (Iterator<? extends Appender<?>> each = holder.iteratorForAppenders(); each.hasNext(); ) {
      Appender<?> appender = each.next();
      if (appender instanceof AppenderAttachable<?> inner) {
        checkAppendersOf(inner);
      }
      Object encoder = call(appender, "getEncoder");
      Object layout = call(encoder == null ? appender : encoder, "getLayout");
      if (extendsClass(encoder, ENCODER)) {
        check(appender, encoder);
      } else if (extendsClass(layout, LAYOUT)) {
        check(appender, layout);
      }
    }
  }

  private void check(Appender<?> appender, @Nullable Object encoder) {
    Object ofVersion9 = call(encoder, "getMapperBuilderDecorator");
    Object decorator = ofVersion9 != null ? ofVersion9 : call(encoder, "getJsonFactoryDecorator");
    if (!includesOurs(decorator) && !warned.getAndSet(true)) {
      Warnings.warn(
          "The appender \""
              + appender.getName()
              + "\" uses logstash-logback-encoder, whose Jackson writes objects whole, secrets"
              + " included. Add dev.levelled:level-logstash, and inside the encoder: "
              + (ofVersion9 != null
                  ? "<decorator class=\"dev.levelled.logstash.LevelledDecorator\"/>"
                  : "<jsonFactoryDecorator"
                      + " class=\"dev.levelled.logstash.LevelledJsonFactoryDecorator\"/>"));
    }
  }

  /** The encoder's composite decorators show their parts only to reflection. */
  private static boolean includesOurs(@Nullable Object decorator) {
    if (decorator == null || decorator.getClass().getName().startsWith("dev.levelled.logstash.")) {
      return decorator != null;
    }
    return classesOf(decorator)
        .filter(type -> type.getName().startsWith(PACKAGE + "decorate.Composite"))
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .anyMatch(field -> field.getType() == List.class && includesOurs(decorator, field));
  }

  private static boolean includesOurs(Object composite, Field parts) {
    try {
      parts.setAccessible(true);
      return ((List<?>) parts.get(composite)).stream().anyMatch(LogstashCheck::includesOurs);
    } catch (IllegalAccessException | RuntimeException e) {
      return LogstashStatements.isEnabled(); // If any encoder has our decorator, assume this one.
    }
  }

  /** The result of a public method without parameters; null if there is no such method. */
  private static @Nullable Object call(@Nullable Object target, String method) {
    try {
      return target == null ? null : target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  private static boolean extendsClass(@Nullable Object value, String name) {
    return value != null && classesOf(value).anyMatch(type -> type.getName().equals(name));
  }

  private static Stream<Class<?>> classesOf(Object value) {
    return Stream.iterate(value.getClass(), Objects::nonNull, Class::getSuperclass);
  }

  private static boolean anyIsOfTheEncoder(Statement statement) {
    @Nullable Object[] arguments = statement.arguments();
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      if (isOfTheEncoder(arguments[i])) {
        return true;
      }
    }
    return !statement.markers().isEmpty() && isOfTheEncoder(statement.markers().get(0));
  }

  /** Each of the encoder's structured arguments is also one of its markers. */
  static boolean isOfTheEncoder(@Nullable Object value) {
    return MARKER != null && MARKER.isInstance(value);
  }

  private static @Nullable Class<?> findMarkerClass() {
    try {
      return Class.forName(
          PACKAGE + "marker.LogstashMarker", false, LogstashCheck.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }
}
