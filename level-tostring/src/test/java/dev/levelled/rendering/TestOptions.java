package dev.levelled.rendering;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.options.TokenKey;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Supplies the options that a logging module would. As an extension, it resets them after a test.
 */
public final class TestOptions implements OptionsSource, AfterEachCallback {
  private static volatile RenderingOptions current = RenderingOptions.DEFAULTS;

  static void toStringDetail(LevelOfDetail detail) {
    set(detail, current.tokenKey(), current.secretNames(), current.omitNulls());
  }

  static void tokenKey(String key) {
    set(current.toStringDetail(), TokenKey.of(key), current.secretNames(), current.omitNulls());
  }

  static void secretNames(String... names) {
    set(
        current.toStringDetail(),
        current.tokenKey(),
        SecretNames.of(List.of(names)),
        current.omitNulls());
  }

  static void omitNulls(boolean omit) {
    set(current.toStringDetail(), current.tokenKey(), current.secretNames(), omit);
  }

  private static void set(LevelOfDetail detail, TokenKey key, SecretNames names, boolean omit) {
    current =
        new RenderingOptions(
            current.none(),
            current.brief(),
            current.medium(),
            current.all(),
            detail,
            key,
            names,
            omit);
  }

  @Override
  public RenderingOptions options() {
    return current;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    current = RenderingOptions.DEFAULTS;
  }
}
