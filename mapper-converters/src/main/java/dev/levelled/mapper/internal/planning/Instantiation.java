package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.factory.BeanCreationDirective;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.text.DateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tells the targets that Dozer's factories would simply instantiate, for which the mapper calls the
 * constructor itself, from those that must be left to the factories.
 */
final class Instantiation {
  /** Dozer's factories have a way of their own to make each of these. */
  private static final List<Class<?>> SPECIAL =
      List.of(Calendar.class, DateFormat.class, XMLGregorianCalendar.class);

  private static final Map<Class<?>, Class<?>> IMPLEMENTATIONS =
      Map.of(Map.class, HashMap.class, List.class, ArrayList.class, Set.class, HashSet.class);

  private Instantiation() {}

  /** The constructor that Dozer's factories would call for the class, if that is all they do. */
  static @Nullable Constructor<?> constructor(DozerModel model, Class<?> type) {
    return constructor(model, requestFor(type));
  }

  /** Whether the class is a Protobuf message, which nothing can make without Dozer's module. */
  static boolean lacksProtobufModule(DozerModel model, Class<?> type) {
    return Types.isProtobufMessage(type) && !model.isModuleTarget(requestFor(type));
  }

  private static BeanCreationDirective requestFor(Class<?> type) {
    return new BeanCreationDirective(null, null, type, null, null, null, null, null);
  }

  /** The same for a request that may name a factory or a create-method. */
  static @Nullable Constructor<?> constructor(DozerModel model, BeanCreationDirective directive) {
    Class<?> type = directive.getActualClass();
    if (directive.isSkipConstructor()
        || StringUtils.isNotBlank(directive.getCreateMethod())
        || (StringUtils.isNotBlank(directive.getFactoryName())
            && !IMPLEMENTATIONS.containsKey(type))
        || isSpecial(type)
        || model.isModuleTarget(directive)) {
      return null;
    }
    Constructor<?> own = plainConstructor(IMPLEMENTATIONS.getOrDefault(type, type));
    Class<?> requested = directive.getAlternateClass();
    return own != null || requested == null ? own : plainConstructor(requested);
  }

  static @Nullable Constructor<?> plainConstructor(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)
        ? null
        : Types.plainConstructor(type);
  }

  private static boolean isSpecial(Class<?> type) {
    for (Class<?> special : SPECIAL) {
      if (special.isAssignableFrom(type)) {
        return true;
      }
    }
    for (Class<?> implemented : ClassUtils.getAllInterfaces(type)) {
      if (implemented.getName().equals("org.apache.xmlbeans.XmlObject")) {
        return true;
      }
    }
    return false;
  }
}
