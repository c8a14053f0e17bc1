package dev.levelled.boot.internal.rejected;

import dev.levelled.boot.internal.MissingStage;
import dev.levelled.slf4j.internal.masking.Masker;
import dev.levelled.slf4j.internal.masking.ThreadMasks;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.ResolvableType;
import org.springframework.validation.Errors;

/**
 * The masks of one request. They apply to whatever a thread logs while it works on that request,
 * and the request may pass from one thread to another.
 */
final class RequestMasks implements ThreadMasks {
  private final Masks masks = new Masks();
  private final List<WatchedErrors> watched = new ArrayList<>();

  /** A binding result, and how many errors it had when it was last read. */
  private static final class WatchedErrors {
    final Errors errors;
    final ResolvableType targetType;
    int count;

    WatchedErrors(Errors errors, ResolvableType targetType) {
      this.errors = errors;
      this.targetType = targetType;
    }
  }

  /**
   * Adds the secrets that {@code errors} has whenever a line is logged. Method validation and the
   * controller itself add errors after the binding result has been handed over.
   */
  synchronized void watch(Errors errors, ResolvableType targetType) {
    watched.add(new WatchedErrors(errors, targetType));
  }

  void useOnThisThread() {
    Masker.useOnThisThread(this);
  }

  void removeFromThisThread() {
    Masker.removeFromThisThread(this);
  }

  /** Forgets the secrets, so that no thread goes on masking them. Call it on any thread. */
  synchronized void end() {
    watched.clear();
    masks.clear();
    removeFromThisThread();
  }

  @Override
  public synchronized boolean isEmpty() {
    for (WatchedErrors each : watched) {
      int count = each.errors.getErrorCount();
      if (count != each.count) {
        each.count = count; // This comes first, since reading an error may log, and so come here.
        add(each.errors, each.targetType);
      }
    }
    return masks.isEmpty();
  }

  @Override
  public String applyTo(String text) {
    return masks.applyTo(text);
  }

  /** Adds the secrets in an exception or a binding result about a {@code targetType}. */
  void add(Object rejection, ResolvableType targetType) {
    Rejections.addSecrets(rejection, targetType, masks);
    if (!masks.isEmpty()) {
      MissingStage.warnIfSo();
    }
  }
}
