package dev.levelled.slf4j.internal.settings;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.management.Attribute;
import javax.management.AttributeList;
import javax.management.AttributeNotFoundException;
import javax.management.DynamicMBean;
import javax.management.MBeanAttributeInfo;
import javax.management.MBeanInfo;
import javax.management.MBeanOperationInfo;
import javax.management.MBeanParameterInfo;
import javax.management.ReflectionException;
import org.jspecify.annotations.Nullable;

/**
 * The settings as a JMX console shows them. It answers the calls of {@code LevelledSettingsMXBean}
 * without implementing it, because that interface's package depends on this one.
 */
final class SettingsBean implements DynamicMBean {
  private static final String SETTINGS = "Settings";
  private static final String VOLUME = "Volume";

  private final Tuning tuning;

  SettingsBean(Tuning tuning) {
    this.tuning = tuning;
  }

  @Override
  public MBeanInfo getMBeanInfo() {
    MBeanAttributeInfo[] attributes = {
      attribute(SETTINGS, "Each setting, with its source and the time that it has left."),
      attribute(VOLUME, "What was rendered while levelled.volume was true, the largest first.")
    };
    MBeanOperationInfo[] operations = {
      operation("get", String.class, "Returns the value in force.", "key"),
      operation("set", void.class, "Changes a setting until it is cleared.", "key", "value"),
      operation(
          "set", void.class, "Changes it for a time, such as 15m.", "key", "value", "duration"),
      operation("clear", void.class, "Withdraws the changes of one key.", "key"),
      operation("clearAll", void.class, "Withdraws every change."),
      operation("reload", void.class, "Reads the system properties and both files again.")
    };
    String description =
        "How much of an object a log statement shows. The keys are " + Keys.CHOICES + ".";
    return new MBeanInfo(getClass().getName(), description, attributes, null, operations, null);
  }

  @Override
  public String[] getAttribute(String name) throws AttributeNotFoundException {
    List<?> lines =
        switch (name) {
          case SETTINGS -> tuning.describe();
          case VOLUME -> tuning.settings().volume();
          default -> throw new AttributeNotFoundException(name);
        };
    return lines.stream().map(Object::toString).toArray(String[]::new);
  }

  @Override
  public AttributeList getAttributes(String[] names) {
    AttributeList attributes = new AttributeList();
    for (String name : names) {
      try {
        attributes.add(new Attribute(name, getAttribute(name)));
      } catch (AttributeNotFoundException e) {
        // JMX asks for the ones that exist.
      }
    }
    return attributes;
  }

  @Override
  public void setAttribute(Attribute attribute) throws AttributeNotFoundException {
    throw new AttributeNotFoundException(attribute.getName() + " cannot be written.");
  }

  @Override
  public AttributeList setAttributes(AttributeList attributes) {
    return new AttributeList();
  }

  @Override
  public @Nullable Object invoke(
      String operation, Object @Nullable [] arguments, String @Nullable [] signature)
      throws ReflectionException {
    List<String> given =
        arguments == null ? List.of() : Arrays.stream(arguments).map(String::valueOf).toList();
    switch (operation + "/" + given.size()) {
      case "get/1" -> {
        return tuning.settings().get(given.get(0));
      }
      case "set/2" -> set(given.get(0), given.get(1), null);
      case "set/3" -> set(given.get(0), given.get(1), Durations.parse(given.get(2)));
      case "clear/1" -> tuning.clear(given.get(0), Author.APPLICATION);
      case "clearAll/0" -> tuning.clearAll(Author.APPLICATION);
      case "reload/0" -> tuning.reload();
      default -> throw new ReflectionException(new NoSuchMethodException(operation));
    }
    return null;
  }

  private void set(String key, String value, @Nullable Duration duration) {
    tuning.set(Map.of(key, value), duration, Author.APPLICATION);
  }

  private static MBeanAttributeInfo attribute(String name, String description) {
    return new MBeanAttributeInfo(name, String[].class.getName(), description, true, false, false);
  }

  private static MBeanOperationInfo operation(
      String name, Class<?> result, String description, String... parameters) {
    MBeanParameterInfo[] signature =
        Arrays.stream(parameters)
            .map(each -> new MBeanParameterInfo(each, String.class.getName(), each))
            .toArray(MBeanParameterInfo[]::new);
    int impact = result == void.class ? MBeanOperationInfo.ACTION : MBeanOperationInfo.INFO;
    return new MBeanOperationInfo(name, description, signature, result.getName(), impact);
  }
}
