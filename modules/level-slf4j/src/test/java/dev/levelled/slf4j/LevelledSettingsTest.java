package dev.levelled.slf4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.management.JMX;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;
import org.slf4j.helpers.NOPLogger;

class LevelledSettingsTest {
  private static final String BEAN = "dev.levelled:type=Settings";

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
  void theBeanReadsAndChangesTheSameSettings() throws Exception {
    LevelledSettingsMXBean bean = bean();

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

  @Test
  void aChangeFromJavaOrJmxEndsByItself() throws Exception {
    LevelledSettings.set("levelled.detail.info", "all", Duration.ofMillis(20));
    bean().set("levelled.detail.warn", "all", "20ms");
    bean().set("levelled.detail.error", "all", "2h");

    Thread.sleep(40);

    assertThat(LevelledSettings.all())
        .containsEntry("levelled.detail.info", "brief")
        .containsEntry("levelled.detail.warn", "brief");
    assertThat(bean().getSettings())
        .anyMatch(line -> line.matches("levelled.detail.error=all \\(.*, (2h|1h59m.*) left\\)"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bean().set("levelled.detail.info", "all", "15"))
        .withMessageContaining("such as 15m");
  }

  @Test
  void theBeanReportsTheVolume() throws Exception {
    bean().set("levelled.volume", "true");

    var unused =
        Tuning.shared().settings().style("shop", Level.INFO, Level.INFO, null).apply(new Word());

    assertThat(bean().getVolume())
        .containsExactly(
            "logger=shop class=" + Word.class.getName() + " renderings=1 characters=4 cuts=0");
  }

  @Test
  void theBeanOffersEveryMethodOfItsInterface() throws Exception {
    bean();
    var info = ManagementFactory.getPlatformMBeanServer().getMBeanInfo(new ObjectName(BEAN));
    List<String> offered = new ArrayList<>();
    Arrays.stream(info.getAttributes()).forEach(each -> offered.add("get" + each.getName() + 0));
    Arrays.stream(info.getOperations())
        .forEach(each -> offered.add(each.getName() + each.getSignature().length));

    assertThat(LevelledSettingsMXBean.class.getMethods())
        .extracting(method -> method.getName() + method.getParameterCount())
        .containsExactlyInAnyOrderElementsOf(offered);
  }

  @Test
  void theTokenKeyCanBeSetButNotRead() throws Exception {
    String key = "0123456789abcdef".repeat(2);
    assertThat(LevelledSettings.get("levelled.token.key")).isEmpty();

    LevelledSettings.set("levelled.token.key", key);

    assertThat(LevelledSettings.get("levelled.token.key")).isEqualTo("***");
    assertThat(bean().get("levelled.token.key")).isEqualTo("***");
    assertThat(LevelledSettings.all() + " " + bean().getSettings()).doesNotContain(key, "token");
  }

  private static LevelledSettingsMXBean bean() throws Exception {
    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    LevelledLoggers.wrap(NOPLogger.NOP_LOGGER).info("offers the bean");
    ObjectName name = new ObjectName(BEAN);
    for (int tries = 0; tries < 1_000 && !server.isRegistered(name); tries++) {
      Thread.sleep(10); // An earlier test made a logger before JMX had started.
    }
    return JMX.newMXBeanProxy(server, name, LevelledSettingsMXBean.class);
  }

  private static final class Word implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "word";
    }
  }
}
