package dev.levelled.logback.internal;

import ch.qos.logback.classic.util.LogbackMDCAdapter;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.masking.Call;
import dev.levelled.slf4j.internal.masking.MaskedExceptions;
import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.slf4j.Marker;
import org.slf4j.helpers.BasicMarkerFactory;

/** Masks every part of a statement that an appender may print, and makes an event of the result. */
@SuppressWarnings("ReferenceEquality") // A part that comes back as itself holds no secret.
final class MaskingStage {
  private static final BasicMarkerFactory MARKERS = new BasicMarkerFactory();

  private MaskingStage() {}

  /** Whether a statement without arguments or key-values holds a secret. */
  static boolean findsSecret(Statement statement, Masker masker) {
    String text = statement.format();
    return (text != null && masker.finds(text))
        || MaskedExceptions.of(statement.thrown(), masker) != statement.thrown()
        || masked(statement.markers(), masker) != statement.markers()
        || findsSecretInMdc(masker);
  }

  static boolean findsSecretInMdc(Masker masker) {
    return !masker.changedEntries(mdc()).isEmpty();
  }

  /** Call it once the statement is levelled, so that its text is final. */
  static LevelledEvent maskedEvent(Statement statement, Masker masker) {
    Call call = Call.masked(statement.format(), statement.arguments(), statement.thrown(), masker);
    LevelledEvent event =
        new LevelledEvent(
            new Statement(
                statement.boundary(),
                statement.logger(),
                statement.level(),
                masked(statement.markers(), masker),
                call.format(),
                call.arguments(),
                call.thrown(),
                statement.pairs() == null ? null : MaskedValues.of(statement.pairs(), masker)),
            call.text());
    maskMdc(event, masker);
    return event;
  }

  private static void maskMdc(LevelledEvent event, Masker masker) {
    Map<String, String> mdc = mdc();
    Map<String, String> changed = masker.changedEntries(mdc);
    if (mdc != null && !changed.isEmpty()) {
      Map<String, String> masked = new HashMap<>(mdc);
      masked.putAll(changed);
      event.setMDCPropertyMap(Collections.unmodifiableMap(masked));
    }
  }

  private static @Nullable Map<String, String> mdc() {
    return MDC.getMDCAdapter() instanceof LogbackMDCAdapter logback
        ? logback.getPropertyMap() // This makes no copy.
        : MDC.getCopyOfContextMap();
  }

  private static List<Marker> masked(List<Marker> markers, Masker masker) {
    List<Marker> result = markers;
    for (int i = 0; i < markers.size(); i++) {
      Marker masked = masked(markers.get(i), masker);
      if (masked != markers.get(i)) {
        result = result == markers ? new ArrayList<>(markers) : result;
        result.set(i, masked);
      }
    }
    return result;
  }

  /**
   * The markers of logstash-logback-encoder carry values. Where level-logstash has not masked one,
   * a plain marker takes its place, named by its masked text.
   */
  @SuppressWarnings("deprecation") // The encoder chains markers by their references.
  private static Marker masked(Marker marker, Masker masker) {
    List<Marker> references = new ArrayList<>();
    marker.iterator().forEachRemaining(references::add);
    List<Marker> maskedReferences = masked(references, masker);
    boolean carriesValues = LogstashCheck.isOfTheEncoder(marker);
    String text = carriesValues ? KeyValues.plainText(marker) : marker.getName();
    String maskedText = carriesValues && text != null ? masker.mask(text) : text;
    if (maskedText == null || (maskedText.equals(text) && maskedReferences == references)) {
      return marker;
    }
    Marker copy = MARKERS.getDetachedMarker(maskedText);
    maskedReferences.forEach(copy::add);
    return copy;
  }
}
