package shop;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Plants a telephone number over HTTP, stores it, and then tries to log it by every route. */
@SpringBootApplication
class App {
  private static final String PHONE = "5550100123";

  public static void main(String[] args) throws Exception {
    try (var context = SpringApplication.run(App.class, args)) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      String valid = "{\"name\":\"Ada\",\"phone\":\"" + PHONE + "\"}";
      String invalid = valid.replace(PHONE, PHONE + "-9");
      send(site + "/members", valid);
      send(site + "/members", invalid);
      send(site + "/families", "{\"applications\":[" + invalid + "]}");
      send(site + "/failure", null);
      Routes.logByEach(context.getBean(Members.class));
    }
  }

  private static void send(String address, String json) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(address));
    if (json != null) {
      request.header("Content-Type", "application/json").POST(BodyPublishers.ofString(json));
    }
    var response = HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
    boolean hasPhone = response.body().contains(PHONE);
    System.out.println("HTTP " + response.statusCode() + (hasPhone ? " with the number" : ""));
  }
}
