package dev.levelled.logstash;

import static net.logstash.logback.argument.StructuredArguments.array;
import static net.logstash.logback.argument.StructuredArguments.defer;
import static net.logstash.logback.argument.StructuredArguments.entries;
import static net.logstash.logback.argument.StructuredArguments.fields;
import static net.logstash.logback.argument.StructuredArguments.keyValue;
import static net.logstash.logback.argument.StructuredArguments.kv;
import static net.logstash.logback.argument.StructuredArguments.value;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.slf4j.LevelledSettings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.logstash.logback.marker.Markers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The build runs these on encoder 9 and on encoder 8. */
class DecoratorTest {
  private static final String BRIEF = "{'id':11}";
  private static final String MEDIUM = "{'id':11,'phone':'***23'}";

  private final Logger log = LoggerFactory.getLogger("shop");
  private final Member member = new Member();

  @TempDir Path folder;

  /** Unannotated, and no container, so only Jackson looks into it. */
  public static final class Reply {
    public Member getMember() {
      return new Member();
    }

    @Override
    public String toString() {
      return "Reply";
    }
  }

  record Renamed(@JsonProperty("who") Member member, @JsonIgnore int hidden) {}

  record Flat(@JsonUnwrapped(prefix = "member_") Member member) {}

  record Typed(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object any) {}

  @Secret
  @SuppressWarnings("LeakingToString")
  record Password(@JsonValue String text) {}

  @ToLevelledString(brief = {"numbers", "self"})
  static final class Knot {
    final List<Integer> numbers = Collections.nCopies(12, 0);
    final Knot self = this;

    public Knot getSelf() {
      return self;
    }
  }

  @AfterEach
  void clear() {
    LevelledSettings.clear();
  }

  @Test
  void theBuildSuppliesTheEncoderThatItMeansTo() {
    assertThat(Markers.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .contains("logstash-logback-encoder-" + (Encoder.IS_9 ? "9." : "8."));
  }

  @Test
  void structuredArgumentsAreMaskedInTheMessageAndInTheFields() throws Exception {
    Encoder encoder = start("", "file");

    log.info("{}", kv("m", member));
    log.info("{}", value("m", member));
    log.info("{}", keyValue("m", member, "{0} is {1}"));
    log.info("{}", fields(member));
    log.info("{}", entries(Map.of("m", member)));
    log.info("{}", array("m", member, 1));
    log.atInfo().log("{} {}", member, kv("m", List.of(member)));

    assertThat(encoder.finish())
        .containsExactly(
            "{'message':'m=Member(id=11)','m':" + BRIEF + "}",
            "{'message':'Member(id=11)','m':" + BRIEF + "}",
            "{'message':'m is Member(id=11)','m':" + BRIEF + "}",
            "{'message':'Member(id=11)','id':11}",
            "{'message':'{m=Member(id=11)}','m':" + BRIEF + "}",
            "{'message':'m=[Member(id=11), 1]','m':[" + BRIEF + ",1]}",
            "{'message':'Member(id=11) m=[Member(id=11)]','m':[" + BRIEF + "]}");
  }

  @Test
  void theExampleOfTheManualIsTrue() throws Exception {
    Encoder encoder = start("", "file");
    Payment payment = new Payment(7, "4111111111111111", "PAID");

    log.info("paid {}", kv("payment", payment));

    String shown = Encoder.lineOfTheManual("{\"message\":\"paid payment=").replace('"', '\'');
    assertThat(encoder.finish()).containsExactly(shown);
  }

  @Test
  void everyRouteHasTheStatementsDetail() throws Exception {
    LevelledSettings.set("levelled.structured", "true");
    Encoder encoder = start("", "file");

    log.debug("", kv("member", member));
    log.debug("", fields(new Reply()));
    log.debug("", defer(() -> kv("member", member)));
    log.debug(Markers.append("member", member), "");
    log.debug(Markers.appendEntries(Map.of("member", member)), "");
    log.debug(Markers.aggregate(Markers.append("member", member)), "");
    log.debug(Markers.defer(() -> Markers.append("member", member)), "");
    log.atDebug().addMarker(Markers.appendFields(new Reply())).log("");
    log.atDebug().addKeyValue("member", member).log("");

    assertThat(encoder.finish())
        .isEqualTo(Collections.nCopies(9, "{'message':'','member':" + MEDIUM + "}"));
  }

  @Test
  void anAsynchronousAppenderGetsTheStateAndDetailOfTheCall() throws Exception {
    Encoder encoder = start("", "async");

    for (int i = 0; i < 200; i++) {
      member.id = 11;
      log.debug(Markers.append("n", 1).and(Markers.append("a", member)), "", kv("b", member));
      member.id = 12;
    }

    assertThat(encoder.finish())
        .isEqualTo(
            Collections.nCopies(200, "{'message':'','n':1,'a':" + MEDIUM + ",'b':" + MEDIUM + "}"));
  }

  @Test
  void whereTheStatementIsNotKnownTheDetailIsBrief() throws Exception {
    Encoder encoder = start("", "async");

    log.debug("", fields(new Reply()));

    assertThat(encoder.finish()).containsExactly("{'message':'','member':" + BRIEF + "}");
  }

  @Test
  void holdersKeepJacksonsRulesAroundTheMaskedObject() throws Exception {
    Encoder encoder =
        start("<includeNonStructuredArguments>true</includeNonStructuredArguments>", "file");

    log.atInfo().addKeyValue("v", new Reply()).log("");
    log.info("", new Reply());
    log.info("", kv("v", new Renamed(member, 1)));
    log.info("", kv("v", new Flat(member)));
    log.info("", kv("v", new Typed(member)));
    log.info("", kv("v", Map.of(member, 1)));
    log.info("", defer(() -> kv("v", new Password("hunter2"))));
    log.info("", defer(() -> fields(member)));

    assertThat(encoder.finish())
        .map(line -> line.substring("{'message':'',".length(), line.length() - 1))
        .containsExactly(
            "'v':{'member':" + BRIEF + "}",
            "'arg0':{'member':" + BRIEF + "}",
            "'v':{'who':" + BRIEF + "}",
            "'v':{'member_id':11}",
            "'v':{'any':" + BRIEF + "}",
            "'v':{'Member(id=11)':1}",
            "'v':'***'",
            "'id':11");
  }

  @Test
  void aCycleAndALongListAreBounded() throws Exception {
    Encoder encoder = start("", "file");

    log.info("", defer(() -> kv("knot", new Knot())));

    assertThat(encoder.finish())
        .singleElement()
        .asString()
        .contains("'numbers':[0,0,0,0,0,0,0,0,0,0],", "<cycle>");
  }

  @Test
  void secretNamesAreMaskedInKeysAtAnyDepth() throws Exception {
    LevelledSettings.set("levelled.secret.names", "authorization");
    Encoder encoder = start("", "file");
    Map<String, String> headers = Map.of("Authorization", "Bearer abc");

    log.info("{}", kv("authorization", "Bearer abc"));
    log.info("{}", entries(headers));
    log.info("{}", kv("headers", headers));
    log.atInfo().addKeyValue("authorization", "Bearer abc").log("");

    assertThat(encoder.finish())
        .containsExactly(
            "{'message':'authorization=***','authorization':'***'}",
            "{'message':'{Authorization=***}','Authorization':'***'}",
            "{'message':'headers={Authorization=***}','headers':{'Authorization':'***'}}",
            "{'message':'','authorization':'***'}");
  }

  @Test
  void theEncodersOwnMaskingStillSeesTheMembers() throws Exception {
    String tag = Encoder.IS_9 ? "decorator" : "jsonGeneratorDecorator";
    Encoder encoder =
        start(
            "<%1$s class='net.logstash.logback.mask.MaskingJsonGeneratorDecorator'><path>id</path></%1$s>"
                .formatted(tag),
            "file");

    log.info("", kv("a", member), fields(new Reply()));

    assertThat(encoder.finish())
        .containsExactly("{'message':'','a':{'id':'****'},'member':{'id':'****'}}");
  }

  @Test
  void theApplicationsOwnJsonDoesNotChange() throws Exception {
    start("", "file").finish();

    String json = Encoder.IS_9 ? OwnJackson3.write(member) : OwnJackson2.write(member);

    assertThat(json).contains(Member.PHONE);
  }

  private static final class OwnJackson3 {
    static String write(Object value) {
      return tools.jackson.databind.json.JsonMapper.builder()
          .findAndAddModules()
          .build()
          .writeValueAsString(value);
    }
  }

  private static final class OwnJackson2 {
    static String write(Object value) throws Exception {
      return new com.fasterxml.jackson.databind.ObjectMapper()
          .findAndRegisterModules()
          .writeValueAsString(value);
    }
  }

  private Encoder start(String settings, String appender) throws Exception {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    return Encoder.start(context, folder, Encoder.DECORATOR + settings, appender);
  }
}
