package dev.levelled.slf4j.internal.settings;

import dev.levelled.slf4j.LevelledSettingsMXBean;
import java.util.List;
import java.util.Map;
import javax.management.MBeanInfo;
import javax.management.MBeanOperationInfo;
import javax.management.MBeanParameterInfo;
import javax.management.StandardMBean;

/** The settings as a JMX console shows them. */
final class SettingsBean extends StandardMBean implements LevelledSettingsMXBean {
  private final Tuning tuning;

  SettingsBean(Tuning tuning) {
    super(LevelledSettingsMXBean.class, true);
    this.tuning = tuning;
  }

  @Override
  public List<String> getSettings() {
    return tuning.settings().describe();
  }

  @Override
  public String get(String key) {
    return tuning.settings().get(key);
  }

  @Override
  public void set(String key, String value) {
    tuning.set(Map.of(key, value));
  }

  @Override
  public void clear(String key) {
    tuning.clear(key);
  }

  @Override
  public void clearAll() {
    tuning.clear();
  }

  @Override
  public void reload() {
    tuning.reload();
  }

  @Override
  protected String getDescription(MBeanInfo info) {
    return "How much of an object a log statement shows. The keys are " + Keys.CHOICES + ".";
  }

  @Override
  protected String getParameterName(
      MBeanOperationInfo operation, MBeanParameterInfo parameter, int index) {
    return index == 0 ? "key" : "value";
  }
}
