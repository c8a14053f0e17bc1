package dev.levelled.boot.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.boot.web.Forms.Member;
import jakarta.validation.Valid;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class PendingRequestTest {
  private static final String OTHER_LINE = "rejected value [42] of order 7, please retry";
  private static final CompletableFuture<Boolean> HELD = new CompletableFuture<>();
  private static final CompletableFuture<String> ANSWER = new CompletableFuture<>();

  @RestController
  static class Holding {
    @PostMapping("/hold")
    CompletableFuture<String> hold(@Valid @RequestBody Member member, BindingResult result) {
      HELD.complete(result.hasErrors());
      return ANSWER;
    }

    @PostMapping("/other")
    void other() {
      LoggerFactory.getLogger(Holding.class).warn(OTHER_LINE);
      ANSWER.complete("done");
    }
  }

  /** The held request has so many errors that its own lines are cut at the first value. */
  @Test
  void theThreadServesOtherRequestsWithoutItsMasks(@TempDir Path folder) throws Exception {
    String body = "{\"codes\":[" + String.join(",", Collections.nCopies(300, "\"PLANTED\"")) + "]}";
    Server server = new Server("servlet", Holding.class, folder, "server.tomcat.threads.max=1");
    try (server) {
      var held = new FutureTask<>(() -> server.send("POST", "/hold", body));
      new Thread(held).start();
      assertThat(HELD.get(1, TimeUnit.MINUTES)).isTrue();

      server.send("POST", "/other", "");

      assertThat(held.get(1, TimeUnit.MINUTES).body()).isEqualTo("done");
    }
    assertThat(server.log()).contains(OTHER_LINE);
  }
}
