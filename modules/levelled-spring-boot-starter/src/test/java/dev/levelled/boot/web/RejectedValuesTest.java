package dev.levelled.boot.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.boot.internal.rejected.RejectedValuesAutoConfiguration;
import dev.levelled.boot.web.Server.Response;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends the same bad requests to an application with and without the masking. */
@Tag("every-stack")
class RejectedValuesTest {
  /**
   * Each request, with {@code $} where its secret goes.
   *
   * @param inWebFlux whether WebFlux logs that value too
   */
  private record Request(String path, String body, boolean inWebFlux) {
    String secret() {
      return "PLANTED" + (100 + REQUESTS.indexOf(this));
    }
  }

  private static final List<Request> REQUESTS =
      List.of(
          everywhere("/body", "{'phone':'$'}"),
          everywhere("/body", "{'phone':'$]; codes [\\n$','nickname':'SHOWN-nickname'}"),
          everywhere("/body", "{'answer':'$'}"),
          everywhere("/body", "{'maidenName':'$'}"),
          everywhere("/body", "{'codes':['ok','$']}"),
          everywhere("/body", "{'home':{'street':'$'}}"),
          everywhere("/body", "{'cards':[{'number':'$'}]}"),
          everywhere("/body", "{'wallet':{'a.b':{'number':'$'}}}"),
          everywhere("/body", "{'headers':{'Maiden-Name':'$'}}"),
          everywhere("/body", "{'payment':{'kind':'transfer','account':'$'}}"),
          everywhere("/body", "{'payments':[{'kind':'transfer','account':'$'}]}"),
          everywhere("/body", "{'customer':{'passport':'$'}}"),
          everywhere("/body", "{'vendor':{'apiKey':'$'}}"),
          everywhere(
              "/body", "{'codes':[" + String.join(",", Collections.nCopies(300, "'$'")) + "]}"),
          everywhere("/bean", "passport=$"),
          everywhere("/bean", "pin=$"),
          everywhere("/bean", "Pin=$"),
          everywhere("/bean", "code=$"),
          everywhere("/renamed", "pin-code=$"),
          everywhere("/record", "number=$"),
          everywhere("/record", "pin=$"),
          everywhere("/nested", "cards[0].pin=$"),
          everywhere("/nested", "iban=$"),
          everywhere("/unhandled", "{'answer':'$'}"),
          inMvc("/body", "{'pin':'$'}"),
          inMvc("/body", "{'cvv':'$'}"),
          inMvc("/body", "{'pin':$}"),
          inMvc("/body", "{'cards':[{'pin':'$'}]}"),
          inMvc("/body", "{'iban':{'text':'$'}}"),
          inMvc("/body", "{'cards':['$']}"),
          inMvc("/parameter", "iban=$"),
          inMvc("/own-line", "pin=$"),
          inMvc("/every-call", "number=$"),
          inMvc("/late-errors", "{'phone':'$'}"),
          inMvc("/callable", "{'phone':'$'}"),
          inMvc("/view", "passport=$"));

  /** Spring logs these values only at TRACE, in the error page. */
  private static final List<Request> METHOD_VALIDATION =
      List.of(
          everywhere("/list", "[{'number':'PLANTED-element'}]"),
          everywhere("/method", "{'phone':'PLANTED-argument'}"));

  @TempDir Path folder;

  private record Run(List<Response> responses, String log) {}

  @ParameterizedTest
  @CsvSource({"servlet, debug", "servlet, trace", "reactive, trace"})
  void theLinesStayWithTheSecretsMaskedAndTheResponsesDoNotChange(String web, String level)
      throws Exception {
    boolean mvc = web.equals("servlet");
    List<Request> requests = REQUESTS.stream().filter(each -> mvc || each.inWebFlux).toList();
    String without =
        "spring.autoconfigure.exclude=" + RejectedValuesAutoConfiguration.class.getName();

    Run stock = run(web, level, requests, without);
    Run masked = run(web, level, requests, "spring.application.name=masked");

    assertThat(requests)
        .filteredOn(each -> !stock.log.contains(each.secret()))
        .as("requests that leak nothing, and so test nothing")
        .isEmpty();
    if (level.equals("trace")) {
      assertThat(stock.log).contains("PLANTED-element", "PLANTED-argument");
    }
    assertThat(masked.log.lines().filter(line -> line.contains("PLANTED"))).isEmpty();
    assertThat(masked.responses).isEqualTo(stock.responses);
    assertThat(levelsAndCallers(masked)).isEqualTo(levelsAndCallers(stock));
    assertThat(masked.log)
        .contains(
            "on field 'phone': rejected value [***]; codes [Size.member.phone,",
            "default message [*** is too long]",
            "on field 'nickname': rejected value [SHOWN-nickname]",
            "rejected value [SHOWN-years]");
    if (mvc) {
      assertThat(masked.log)
          .contains(
              "JSON parse error: Cannot deserialize value of type `java.lang.Integer`: ***]",
              "from String \"SHOWN-age\"",
              " for Forms.Card()",
              "from a supplier",
              "printf login: ",
              "fluent with an argument",
              "java.lang.IllegalStateException: its own");
    }
  }

  private Run run(String web, String level, List<Request> requests, String setting)
      throws Exception {
    List<String> settings = new ArrayList<>(List.of(setting, "levelled.secret.names=maidenName"));
    settings.add("logging.level.org.springframework.web=" + level);
    settings.add("logging.level.org.springframework.http=" + level);
    settings.add("logging.level.org.springframework.boot.autoconfigure.web=" + level);
    settings.add("logging.level.org.springframework.boot.webflux=" + level);
    for (String prefix : List.of("server.error", "spring.web.error")) { // Boot 3 and Boot 4.
      settings.add(prefix + ".include-message=always");
      settings.add(prefix + ".include-binding-errors=always");
    }
    List<Response> responses = new ArrayList<>();
    Server server = new Server(web, SignUp.class, folder, settings.toArray(String[]::new));
    try (server) {
      for (Request request : requests) {
        responses.add(send(server, request.path, request.body.replace("$", request.secret())));
      }
      for (Request request : METHOD_VALIDATION) {
        responses.add(send(server, request.path, request.body));
      }
      responses.add(send(server, "/body", "{'age':'SHOWN-age'}"));
      responses.add(send(server, "/renamed", "years=SHOWN-years"));
    }
    return new Run(responses, server.log());
  }

  /** Leaves out what differs between any two responses: the time, the id and the errors' order. */
  private static Response send(Server server, String path, String body) throws Exception {
    Response response = server.send("POST", path, body.replace('\'', '"'));
    String text = response.body().replaceAll("\"(timestamp|requestId)\":\"[^\"]*\"", "");
    return new Response(
        response.status(),
        List.of(text.split("[,{}\\[\\]]")).stream().sorted().toList().toString());
  }

  /** Counts the lines that may quote a value, by their first two words. */
  private static Map<String, Long> levelsAndCallers(Run run) {
    return run.log
        .lines()
        .filter(line -> line.matches("(WARN|ERROR) .*|DEBUG .*(Resolved|Could not resolve).*"))
        .map(line -> line.substring(0, line.indexOf(' ', line.indexOf(' ') + 1)))
        .collect(Collectors.groupingBy(words -> words, Collectors.counting()));
  }

  private static Request everywhere(String path, String body) {
    return new Request(path, body, true);
  }

  private static Request inMvc(String path, String body) {
    return new Request(path, body, false);
  }
}
