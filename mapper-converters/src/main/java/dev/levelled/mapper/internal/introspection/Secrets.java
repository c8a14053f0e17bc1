package dev.levelled.mapper.internal.introspection;

import dev.levelled.internal.introspection.Secrecy;
import java.util.Set;
import org.slf4j.LoggerFactory;

/**
 * What logging hides of a class. The answers are those of {@code level-api}; without that optional
 * dependency nothing is secret.
 */
public final class Secrets {
  private static final boolean AVAILABLE = isAvailable();

  private Secrets() {}

  private static boolean isAvailable() {
    boolean available = Types.isPresent("dev.levelled.internal.introspection.Secrecy");
    if (!available && Types.isPresent("dev.levelled.Secret")) {
      LoggerFactory.getLogger("dev.levelled.mapper.Mappers")
          .warn(
              "level-api is older than mapper-converters, so the mapper cannot tell which fields"
                  + " are @Secret. Use the same version of both.");
    }
    return available;
  }

  /** Kept apart, so that level-api's classes are loaded only where they exist. */
  private static final class Resolved {
    private static final ClassValue<Secrecy> BY_CLASS =
        new ClassValue<>() {
          @Override
          protected Secrecy computeValue(Class<?> type) {
            return Secrecy.of(type);
          }
        };

    static Secrecy of(Class<?> type) {
      if (BY_CLASS.get(type).isOutdated()) {
        BY_CLASS.remove(type);
      }
      return BY_CLASS.get(type);
    }
  }

  private static boolean mayHide(Class<?> type) {
    return AVAILABLE && !Types.isJdk(type);
  }

  /** Whether every object of the class prints as a mask. */
  public static boolean isSecret(Class<?> type) {
    return mayHide(type) && Resolved.of(type).whole();
  }

  /** Whether the property prints as a mask, or its values do. */
  public static boolean isSecret(Class<?> owner, String name) {
    if (!mayHide(owner)) {
      return false;
    }
    Property property = BeanType.of(owner).property(name);
    return isAmong(Resolved.of(owner).masked(), owner, name)
        || (property != null && Types.mentions(property.readType(), Secrets::isSecret));
  }

  /** Whether the property is {@code @Omit}. */
  public static boolean isOmitted(Class<?> owner, String name) {
    return mayHide(owner) && isAmong(Resolved.of(owner).omitted(), owner, name);
  }

  /** Whether logging never prints the property's value. */
  public static boolean isHidden(Class<?> owner, String name) {
    return isSecret(owner)
        || isSecret(owner, name)
        || (mayHide(owner) && isAmong(Resolved.of(owner).unlisted(), owner, name));
  }

  /** Whether the class is secret or has a hidden member, which its own text may then show. */
  public static boolean holdsSecret(Class<?> type) {
    return mayHide(type)
        && (isSecret(type)
            || !Resolved.of(type).masked().isEmpty()
            || !Resolved.of(type).omitted().isEmpty()
            || BeanType.instanceFields(type).stream().anyMatch(field -> isSecret(field.getType())));
  }

  /** Logging knows a property by the name of its field or of its getter. */
  private static boolean isAmong(Set<String> members, Class<?> owner, String name) {
    Property property = members.isEmpty() ? null : BeanType.of(owner).property(name);
    return members.contains(name)
        || (property != null
            && (members.contains(property.fieldName())
                || (property.getter() != null && members.contains(property.getter().getName()))));
  }
}
