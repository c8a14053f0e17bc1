package dev.levelled.mapper.internal.conversion;

import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SimpleDateFormat} that one thread at a time borrows, because making one costs several
 * times its use. A thread that finds it gone makes its own.
 */
final class ReusedDateFormat {
  private record Made(SimpleDateFormat format, Locale locale) {}

  private final String pattern;
  private final AtomicReference<@Nullable Made> idle = new AtomicReference<>();

  ReusedDateFormat(String pattern) {
    this.pattern = pattern;
  }

  /** Throws {@link IllegalArgumentException} for a pattern that Dozer would fail on. */
  static void check(String pattern) {
    new ReusedDateFormat(pattern).borrow();
  }

  String format(Date date) {
    Made made = borrow();
    String text = made.format().format(date);
    idle.setRelease(made);
    return text;
  }

  /** Null if the text does not parse. */
  @Nullable Date parse(String text) {
    Made made = borrow();
    Date date = made.format().parse(text, new java.text.ParsePosition(0));
    idle.setRelease(made);
    return date;
  }

  private Made borrow() {
    Made made = idle.getAndSet(null);
    Locale locale = Locale.getDefault();
    if (made == null || !made.locale().equals(locale)) {
      return new Made(new SimpleDateFormat(pattern, locale), locale);
    }
    // The default may have changed, and parsing a zone changes the format's own.
    made.format().setTimeZone(TimeZone.getDefault());
    return made;
  }
}
