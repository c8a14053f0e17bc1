package dev.levelled.boot.internal.actuator;

import dev.levelled.slf4j.internal.settings.Author;
import dev.levelled.slf4j.internal.settings.Durations;
import dev.levelled.slf4j.internal.settings.Keys;
import dev.levelled.slf4j.internal.settings.Setting;
import dev.levelled.slf4j.internal.settings.Tuning;
import dev.levelled.slf4j.internal.settings.Volume;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint;
import org.springframework.lang.Nullable;

/**
 * {@code /actuator/levelled}. It is for the web only, since JMX has a bean of its own.
 *
 * <p>Boot 3.5 knows an optional parameter only by Spring's {@code @Nullable}, not by JSpecify's.
 */
@WebEndpoint(id = LevelledEndpoint.ID)
public final class LevelledEndpoint {
  static final String ID = "levelled";

  private final Tuning tuning = Tuning.shared();

  LevelledEndpoint() {}

  /** Each setting with its source and the time that it has left, and the volume report. */
  @ReadOperation
  public Map<String, Object> read() {
    Map<String, Object> settings = new LinkedHashMap<>();
    tuning.describe().forEach(setting -> settings.put(setting.key(), toJson(setting)));
    List<Map<String, Object>> volume =
        tuning.settings().volume().stream().map(LevelledEndpoint::toJson).toList();

    Map<String, Object> body = new LinkedHashMap<>();
    body.put("settings", settings);
    body.put("volume", volume);
    return OperationResponseBody.of(body);
  }

  /** Changes one setting, for a time or until it is cleared. */
  @WriteOperation
  public WebEndpointResponse<Map<String, String>> set(
      @Nullable String key, @Nullable String value, @Nullable String duration) {
    if (key == null || value == null) {
      return badRequest(
          "Send \"key\", \"value\" and, if the change should end by itself, \"duration\"."
              + " The keys are "
              + Keys.CHOICES
              + ".");
    }
    return change(
        () ->
            tuning.set(
                Map.of(key, value),
                duration == null ? null : Durations.parse(duration),
                Author.ENDPOINT));
  }

  /** Withdraws the changes of the key in the query, or of every key if there is none. */
  @DeleteOperation
  public WebEndpointResponse<Map<String, String>> clear(@Nullable String key) {
    return key == null ? change(() -> tuning.clearAll(Author.ENDPOINT)) : clearOne(key);
  }

  /** Withdraws the changes of the key in the path. */
  @DeleteOperation
  public WebEndpointResponse<Map<String, String>> clearOne(@Selector String key) {
    return change(() -> tuning.clear(key, Author.ENDPOINT));
  }

  private static WebEndpointResponse<Map<String, String>> change(Runnable change) {
    try {
      change.run();
      return new WebEndpointResponse<>(WebEndpointResponse.STATUS_NO_CONTENT);
    } catch (IllegalArgumentException refused) {
      return badRequest(String.valueOf(refused.getMessage()));
    }
  }

  /** Actuator has an exception for this, but Boot leaves its message out of the response. */
  static WebEndpointResponse<Map<String, String>> badRequest(String message) {
    return new WebEndpointResponse<>(
        OperationResponseBody.of(Map.of("message", message)),
        WebEndpointResponse.STATUS_BAD_REQUEST);
  }

  private static Map<String, Object> toJson(Setting setting) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("value", setting.value());
    json.put("source", setting.source());
    Duration timeLeft = setting.timeLeft();
    if (timeLeft != null) {
      json.put("timeLeft", Durations.format(timeLeft));
    }
    return json;
  }

  private static Map<String, Object> toJson(Volume row) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("logger", row.logger());
    json.put("class", row.type());
    json.put("renderings", row.renderings());
    json.put("characters", row.characters());
    json.put("cuts", row.cuts());
    return json;
  }
}
