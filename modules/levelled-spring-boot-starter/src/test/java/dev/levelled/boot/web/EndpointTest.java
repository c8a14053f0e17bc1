package dev.levelled.boot.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.ToLevelledString;
import dev.levelled.boot.web.Server.Response;
import dev.levelled.slf4j.LevelledSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each test makes many requests, because starting a server is what takes the time. */
@Tag("every-stack")
class EndpointTest {
  private static final String PATH = "/actuator/levelled";
  private static final String EXPOSED = "management.endpoints.web.exposure.include=*";
  private static final String TOKEN_KEY = "9f86d081884c7d659a2feaa0c55ad015";

  @TempDir Path folder;

  @ToLevelledString(brief = "id")
  record Invoice(long id, String customer) {}

  @ConfigurationProperties("levelled.token")
  public record Token(String key) {}

  @RestController
  @EnableConfigurationProperties(Token.class)
  static class Billing {
    @GetMapping("/bill")
    String bill() {
      LoggerFactory.getLogger("shop.billing.Biller").info("sent {}", new Invoice(7, "Ada"));
      return "sent";
    }
  }

  @AfterEach
  void restore() {
    LevelledSettings.clear();
  }

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive"})
  void anOperatorTunesARunningApplication(String web) throws Exception {
    try (Server server = new Server(web, Billing.class, folder, EXPOSED, "levelled.nulls=omit")) {
      findsTheNoisyClass(server);
      raisesAPackageAndSeesItFallBack(server);
      clearsOneKeyOrAll(server);
      isToldWhatIsValid(server);
      isStoppedFromMisspellingAMember(server);
    }
  }

  private static void findsTheNoisyClass(Server server) throws Exception {
    assertThat(set(server, "'key':'levelled.volume','value':true").status()).isEqualTo(204);
    server.get("/bill");
    server.get("/bill");

    assertThat(read(server))
        .contains("'levelled.nulls':{'value':'omit','source':'commandLineArgs'}")
        .endsWith(
            "'volume':[{'logger':'shop.billing.Biller','class':'%s','renderings':2,'characters':%d,'cuts':0}]}"
                .formatted(Invoice.class.getName(), 2 * "EndpointTest.Invoice(id=7)".length()));
  }

  private static void raisesAPackageAndSeesItFallBack(Server server) throws Exception {
    set(server, "'key':'levelled.logger.shop.billing','value':'all','duration':'15m'");
    server.get("/bill");
    assertThat(server.log().strip()).endsWith("Invoice(id=7, customer=Ada)");
    assertThat(read(server))
        .containsPattern(
            "'levelled.logger.shop.billing':\\{'value':'all','source':'the changes at run time',"
                + "'timeLeft':'(15m|14m\\d*s?)'}");

    server.send("DELETE", PATH + "/levelled.logger.shop.billing", "");
    set(server, "'key':'levelled.logger.shop.billing','value':'all','duration':'20ms'");
    Thread.sleep(40);
    server.get("/bill");
    assertThat(server.log().strip()).endsWith("Invoice(id=7)");
    assertThat(read(server)).doesNotContain("levelled.logger.shop.billing");
  }

  private static void clearsOneKeyOrAll(Server server) throws Exception {
    set(server, "'key':'levelled.detail.info','value':'all'");
    set(server, "'key':'levelled.detail.warn','value':'all'");

    assertThat(server.send("DELETE", PATH + "?key=levelled.detail.info", "").status())
        .isEqualTo(204);
    assertThat(LevelledSettings.all())
        .containsEntry("levelled.detail.info", "brief")
        .containsEntry("levelled.detail.warn", "all");

    assertThat(server.send("DELETE", PATH, "").status()).isEqualTo(204);
    assertThat(LevelledSettings.all()).containsEntry("levelled.detail.warn", "brief");
  }

  private static void isToldWhatIsValid(Server server) throws Exception {
    Map<String, String> before = LevelledSettings.all();
    Map<String, String> choices =
        Map.of(
            "'key':'levelled.detial.info','value':'all'", "levelled.follow",
            "'key':'levelled.detail.info','value':'loud'", "none, brief, medium or all",
            "'key':'levelled.detail.info','value':'all','duration':'soon'", "such as 15m",
            "'key':'levelled.detail.info','value':'all','duration':15", "such as 15m",
            "'key':'levelled.detail.info','value':'all','duration':'-1m'", "above zero",
            "'key':'levelled.config','value':'other'", "cannot be set there",
            "'key':'levelled.mapper.compile','value':'false'", "levelled.follow",
            "'key':'levelled.detail.info'", "levelled.follow",
            "", "levelled.follow");
    for (Map.Entry<String, String> bad : choices.entrySet()) {
      Response response = set(server, bad.getKey());
      assertThat(response.status()).as(bad.getKey()).isEqualTo(400);
      assertThat(response.body()).contains(bad.getValue());
    }
    assertThat(server.send("DELETE", PATH + "?key=nothing", "").status()).isEqualTo(400);
    assertThat(LevelledSettings.all()).isEqualTo(before);
  }

  private static void isStoppedFromMisspellingAMember(Server server) throws Exception {
    set(server, "'key':'levelled.detail.warn','value':'all'");
    Map<String, String> before = LevelledSettings.all();

    Response post = set(server, "'key':'levelled.detail.info','value':'all','duraton':'5m'");
    assertThat(post.status()).isEqualTo(400);
    assertThat(post.body()).contains("duraton", "Use only key, value, duration.");
    assertThat(set(server, "'key':'levelled.nulls','value':'show','ttl':null").status())
        .isEqualTo(400);
    assertThat(server.send("DELETE", PATH + "?kye=levelled.nulls", "").status()).isEqualTo(400);
    assertThat(set(server, "'" + TOKEN_KEY + "':''").body()).doesNotContain(TOKEN_KEY);
    assertThat(LevelledSettings.all()).isEqualTo(before);
  }

  @Test
  void noEndpointShowsOrChangesTheTokenKeyOrUnmasks() throws Exception {
    try (Server server =
        new Server(
            "servlet",
            Billing.class,
            folder,
            EXPOSED,
            "management.endpoint.env.show-values=always",
            "management.endpoint.configprops.show-values=always",
            "vault.hmac=" + TOKEN_KEY,
            "levelled.token.key=${vault.hmac}",
            "levelled.tokn.key=misspelt-" + TOKEN_KEY.substring(3),
            "levelled.secret.names=pin")) {
      LevelledSettings.set("levelled.secret.names", "iban");

      for (String key : List.of("levelled.token.key", "LEVELLED_TOKEN_KEY")) {
        Response response = set(server, "'key':'" + key + "','value':'" + TOKEN_KEY + "2'");
        assertThat(response.status()).isEqualTo(400);
        assertThat(response.body()).doesNotContain(TOKEN_KEY);
      }
      set(server, "'key':'levelled.secret.names','value':''");
      server.send("DELETE", PATH, "");

      assertThat(LevelledSettings.get("levelled.secret.names")).isEqualTo("iban,pin");
      assertThat(LevelledSettings.get("levelled.token.key")).isEqualTo("***");
      assertThat(read(server)).doesNotContain(TOKEN_KEY, "token");
      for (String path : List.of("env", "env/levelled.token.key", "configprops")) {
        assertThat(server.get("/actuator/" + path).body())
            .contains("******")
            .doesNotContain(TOKEN_KEY.substring(3));
      }
    }
  }

  @Test
  void itIsNotExposedByDefault() throws Exception {
    try (Server server = new Server("servlet", Billing.class, folder)) {
      assertThat(server.get("/actuator").status()).isEqualTo(200);
      assertThat(server.get(PATH).status()).isEqualTo(404);
    }
  }

  @Test
  void itCanBeMadeReadOnly() throws Exception {
    String readOnly = "management.endpoint.levelled.access=read-only";
    try (Server server = new Server("servlet", Billing.class, folder, EXPOSED, readOnly)) {
      assertThat(server.get(PATH).status()).isEqualTo(200);
      assertThat(set(server, "'key':'levelled.detail.info','value':'all'").status()).isEqualTo(405);
      assertThat(server.send("DELETE", PATH, "").status()).isEqualTo(405);
    }
  }

  private static Response set(Server server, String members) throws Exception {
    return server.send("POST", PATH, "{" + members.replace('\'', '"') + "}");
  }

  private static String read(Server server) throws Exception {
    return server.get(PATH).body().replace('"', '\'');
  }
}
