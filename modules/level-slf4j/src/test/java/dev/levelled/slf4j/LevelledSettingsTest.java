package dev.levelled.slf4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import javax.management.JMX;
import javax.management.MalformedObjectNameException;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.NOPLogger;

class LevelledSettingsTest {
  @AfterEach
  void restore() {
    LevelledSettings.clear();
  }

  @Test
  void aChangeLastsUntilItIsCleared() {
    LevelledSettings.set(" Levelled.Detail.INFO ", " ALL ");
    LevelledSettings.set("levelled.logger.com.Acme", "none");
    Map<String, String> snapshot = LevelledSettings.all();
    LevelledSettings.clear("levelled.logger.com.acme");

    assertThat(snapshot)
        .containsEntry("levelled.logger.com.acme", "none")
        .containsEntry("levelled.limit.all.total", "256000");
    assertThat(LevelledSettings.get("levelled.logger.com.acme")).isEmpty();
    assertThat(LevelledSettings.get("levelled.detail.info")).isEqualTo("all");

    LevelledSettings.clear();
    assertThat(LevelledSettings.get("levelled.detail.info")).isEqualTo("brief");
  }

  @Test
  void oneBadEntryRefusesTheWholeChange() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                LevelledSettings.set(
                    Map.of("levelled.detail.info", "all", "levelled.follow", "me")))
        .withMessage(
            "\"levelled.follow\" in the changes at run time is \"me\". Use statement or logger.");

    assertThat(LevelledSettings.get("levelled.detail.info")).isEqualTo("brief");
  }

  @Test
  void keysThatCannotTakeEffectAreRefused() {
    for (String key : List.of("levelled.config", "levelled.mapper.files", "detail.info")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> LevelledSettings.set(key, "x"))
          .withMessageContaining(key);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelledSettings.get("levelled.detial.info"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelledSettings.clear("levelled.detial.info"));
  }

  @Test
  void limitsReachDirectCalls() {
    LevelledSettings.set("levelled.limit.brief.elements", "1");

    assertThat(Levelled.toString(List.of(1, 2, 3), LevelOfDetail.BRIEF))
        .isEqualTo("[1, ... 2 more]");
  }

  @Test
  void theBeanReadsAndChangesTheSameSettings() throws MalformedObjectNameException {
    LevelledLoggers.wrap(NOPLogger.NOP_LOGGER).info("starts the bean");
    LevelledSettingsMXBean bean =
        JMX.newMXBeanProxy(
            ManagementFactory.getPlatformMBeanServer(),
            new ObjectName("dev.levelled:type=Settings"),
            LevelledSettingsMXBean.class);

    bean.set("levelled.detail.info", "all");
    bean.set("levelled.detail.warn", "none");
    bean.clear("levelled.detail.warn");
    bean.reload();

    assertThat(LevelledSettings.get("levelled.detail.info")).isEqualTo("all");
    assertThat(bean.getSettings())
        .contains(
            "levelled.detail.info=all (the changes at run time)",
            "levelled.detail.warn=brief (default)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bean.set("levelled.detail.info", "lots"))
        .withMessageContaining("none, brief, medium or all");

    bean.clearAll();
    assertThat(bean.get("levelled.detail.info")).isEqualTo("brief");
  }
}
