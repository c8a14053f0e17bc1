package dev.levelled.mapper.internal.introspection;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @Secret} and {@code @Omit} hide of a class, itself or through its stand-in. It goes
 * by the annotations' names, as mapping needs no logging module.
 */
public final class Secrets {
  private static final String SECRET = "dev.levelled.Secret";
  private static final String OMIT = "dev.levelled.Omit";
  private static final Secrets NONE = new Secrets(Object.class);

  private static final ClassValue<Secrets> OF_APPLICATION =
      new ClassValue<>() {
        @Override
        protected Secrets computeValue(Class<?> type) {
          Secrets found = new Secrets(type);
          return found.wholly || !found.secret.isEmpty() || !found.omitted.isEmpty() ? found : NONE;
        }
      };

  private final Set<String> secret = new HashSet<>();
  private final Set<String> omitted = new HashSet<>();
  private boolean wholly;

  private Secrets(Class<?> type) {
    List<Class<?>> declarers = new ArrayList<>();
    for (Class<?> each : ClassUtils.hierarchy(type, ClassUtils.Interfaces.INCLUDE)) {
      if (!Types.isJdk(each)) {
        declarers.add(each);
        declarers.add(standIn(each));
      }
    }
    for (Class<?> declarer : declarers) {
      wholly |= has(declarer, SECRET);
      for (Field field : declarer.getDeclaredFields()) {
        if (has(field, SECRET)) {
          secret.add(field.getName());
        } else if (has(field, OMIT)) {
          omitted.add(field.getName());
        }
      }
    }
  }

  /** The stand-in that the annotation processor has recorded for a class; else {@code Object}. */
  private static Class<?> standIn(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    try (InputStream entry = loader.getResourceAsStream("META-INF/levelled/" + type.getName())) {
      return entry == null
          ? Object.class
          : Class.forName(
              new String(entry.readAllBytes(), StandardCharsets.UTF_8).strip(), false, loader);
    } catch (IOException | ClassNotFoundException | LinkageError reportedByLogging) {
      return Object.class;
    }
  }

  private static Secrets of(Class<?> type) {
    return Types.isJdk(type) ? NONE : OF_APPLICATION.get(type);
  }

  /** Whether the class, or one of its supertypes, is {@code @Secret} as a whole. */
  public static boolean isSecret(Class<?> type) {
    return of(type).wholly;
  }

  /** Whether the property's field, its getter or the class of its values is {@code @Secret}. */
  public static boolean isSecret(Class<?> owner, String name) {
    Property property = BeanType.of(owner).property(name);
    return names(of(owner).secret, name, property)
        || (property != null
            && (Types.mentions(property.readType(), Secrets::isSecret)
                || (property.getter() != null && has(property.getter(), SECRET))));
  }

  /** Whether logging never prints the property's value. */
  public static boolean isHidden(Class<?> owner, String name) {
    return isSecret(owner)
        || isSecret(owner, name)
        || names(of(owner).omitted, name, BeanType.of(owner).property(name));
  }

  /** Whether the class is secret or has a secret field, which its text may then show. */
  public static boolean holdsSecret(Class<?> type) {
    return isSecret(type)
        || !of(type).secret.isEmpty()
        || BeanType.instanceFields(type).stream().anyMatch(field -> isSecret(field.getType()));
  }

  private static boolean names(Set<String> fields, String name, @Nullable Property property) {
    return fields.contains(name) || (property != null && fields.contains(property.fieldName()));
  }

  private static boolean has(AnnotatedElement element, String annotation) {
    for (Annotation each : element.getDeclaredAnnotations()) {
      if (each.annotationType().getName().equals(annotation)) {
        return true;
      }
    }
    return false;
  }
}
