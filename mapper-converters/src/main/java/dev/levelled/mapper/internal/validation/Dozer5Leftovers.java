package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.config.SettingsDefaults;
import com.github.dozermapper.core.config.SettingsKeys;
import com.github.dozermapper.core.config.resolvers.LegacyPropertiesSettingsResolver;
import com.github.dozermapper.core.config.resolvers.SettingsResolver;
import com.github.dozermapper.core.util.DozerClassLoader;
import dev.levelled.mapper.internal.introspection.Types;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** Recognises classes that were compiled against Dozer 5, whose package was {@code org.dozer}. */
public final class Dozer5Leftovers {
  private static final String PACKAGE = "org.dozer.";

  private static final String OLD_ANNOTATION = "Lorg/dozer/Mapping;";
  private static final String NEW_ANNOTATION = "Lcom/github/dozermapper/core/Mapping;";

  /** Remembered, because some applications build a new mapper for every call. */
  private static final ClassValue<Boolean> HAS_OLD_ANNOTATION =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          String bytes = classFile(type);
          return bytes.contains(OLD_ANNOTATION) && !bytes.contains(NEW_ANNOTATION);
        }
      };

  private Dozer5Leftovers() {}

  /** What to say of a class that has, or inherits, Dozer 5's {@code @Mapping} and not today's. */
  static Optional<String> inAnnotationsOf(Class<?> type) {
    for (Class<?> each = type; each != null && !Types.isJdk(each); each = each.getSuperclass()) {
      if (HAS_OLD_ANNOTATION.get(each)) {
        return Optional.of(
            message(each.getName(), "@org.dozer.Mapping") + " Or map those fields in a file.");
      }
    }
    return Optional.empty();
  }

  /** Reflection hides an annotation whose class is gone, but the class file still names it. */
  private static String classFile(Class<?> type) {
    String path = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(path)) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** What to say of the settings that Dozer 5 read under other keys, which Dozer 7 ignores. */
  public static List<String> inSettings(DozerClassLoader loader) {
    String file = System.getProperty(SettingsKeys.CONFIG_FILE_SYS_PROP, "");
    String name = file.isBlank() ? SettingsDefaults.LEGACY_PROPERTIES_FILE : file;
    if (loader.loadResource(name) == null) {
      return List.of();
    }
    SettingsResolver settings = new LegacyPropertiesSettingsResolver(loader, name);
    settings.init();
    return Stream.of(
            Map.entry("org.dozer.util.DozerClassLoader", SettingsKeys.CLASS_LOADER_BEAN),
            Map.entry("org.dozer.util.DozerProxyResolver", SettingsKeys.PROXY_RESOLVER_BEAN))
        .filter(keys -> settings.get(keys.getKey(), null) != null)
        .map(
            keys ->
                "%s is Dozer 5's key, and has no effect. Write %s=%s."
                    .formatted(
                        keys.getKey(),
                        keys.getValue(),
                        renamed(settings.get(keys.getKey(), "").toString())))
        .toList();
  }

  /** What to say of a class that extends or implements one of Dozer 5's, if it does. */
  public static Optional<String> inSupertypesOf(Class<?> type) {
    return Stream.concat(
            ClassUtils.getAllSuperclasses(type).stream(),
            ClassUtils.getAllInterfaces(type).stream())
        .map(Class::getName)
        .filter(name -> name.startsWith(PACKAGE))
        .findFirst()
        .map(used -> message(type.getName(), used));
  }

  /** What to say of a class that does not load, if that is because Dozer 5 is gone. */
  static Optional<String> inFailureToLoad(String name, LinkageError failure) {
    return Optional.of(String.valueOf(failure.getMessage()).replace('/', '.'))
        .filter(missing -> missing.startsWith(PACKAGE))
        .map(missing -> message(name, missing));
  }

  /** The name that a class of Dozer 5 has today; any other name stays. */
  static String renamed(String name) {
    return name.startsWith(PACKAGE)
        ? "com.github.dozermapper.core." + name.substring(PACKAGE.length())
        : name;
  }

  private static String message(String user, String used) {
    return "The class %s was compiled against Dozer 5: it uses %s, which has no effect here. Recompile it against com.github.dozermapper.core."
        .formatted(user, used);
  }
}
