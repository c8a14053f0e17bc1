package dev.levelled.boot.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.boot.LevelledMapperAutoConfiguration;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;

/** A real application on loopback, on whichever Boot and back end the build has supplied. */
final class Server implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final ConfigurableApplicationContext context;
  private final Path log;

  record Response(int status, String body) {}

  @EnableAutoConfiguration(exclude = LevelledMapperAutoConfiguration.class)
  static class Application {}

  /** {@code web} is {@code servlet} or {@code reactive}. */
  Server(String web, Class<?> beans, Path folder, String... settings) throws IOException {
    String system = LoggingSystem.get(getClass().getClassLoader()).getClass().getSimpleName();
    String backEnd = system.startsWith("Logback") ? "logback" : "log4j2";
    assertThat(SpringBootVersion.getVersion() + " on " + backEnd)
        .isEqualTo(System.getProperty("expected.stack"));

    log = Files.createTempFile(folder, "server", ".log");
    System.setProperty("LOG_FILE", log.toString());
    List<String> all = new ArrayList<>(List.of(settings));
    all.add("server.address=127.0.0.1");
    all.add("server.port=0");
    all.add("spring.main.banner-mode=off");
    all.add("spring.main.web-application-type=" + web);
    all.add("logging.config=classpath:dev/levelled/boot/web/" + backEnd + ".xml");
    context =
        new SpringApplication(Application.class, beans)
            .run(all.stream().map(each -> "--" + each).toArray(String[]::new));
  }

  /** The body is sent as JSON if it looks like that, and otherwise as a form. */
  Response send(String method, String path, String body) throws IOException, InterruptedException {
    String port = context.getEnvironment().getProperty("local.server.port");
    boolean json = body.startsWith("{") || body.startsWith("[");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (!body.isEmpty()) {
      request.header(
          "Content-Type", json ? "application/json" : "application/x-www-form-urlencoded");
    }
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Response(response.statusCode(), response.body());
  }

  Response get(String path) throws IOException, InterruptedException {
    return send("GET", path, "");
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  @Override
  public void close() {
    context.close();
    System.clearProperty("LOG_FILE");
  }
}
