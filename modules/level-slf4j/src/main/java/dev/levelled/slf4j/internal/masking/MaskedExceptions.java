package dev.levelled.slf4j.internal.masking;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Masks the messages of an exception, its causes and its suppressed exceptions. An exception cannot
 * be edited, and may be thrown on after it is logged, so the back end is given copies.
 */
public final class MaskedExceptions {
  /** A chain may be endless, if {@code getCause()} makes a new exception each time. */
  private static final int MAX_EXCEPTIONS = 10_000;

  /** A copy's chain ends here, well before the stack would overflow. */
  private static final int MAX_DEPTH = 200;

  private final Masker masker;

  /** The copies so far. An exception whose causes are still being copied has no value yet. */
  private final IdentityHashMap<Throwable, @Nullable Throwable> copies = new IdentityHashMap<>();

  private MaskedExceptions(Masker masker) {
    this.masker = masker;
  }

  /** Returns {@code thrown} itself if it holds no secret, and otherwise a masked copy. */
  public static @Nullable Throwable of(@Nullable Throwable thrown, @Nullable Masker masker) {
    return thrown == null || masker == null
        ? thrown
        : new MaskedExceptions(masker).mask(thrown, false, 0);
  }

  /**
   * Copies {@code original} and whatever it refers to, as far as they hold a secret.
   *
   * @param withheld whether to leave out the whole message
   */
  private Throwable mask(Throwable original, boolean withheld, int depth) {
    Throwable earlier = copies.get(original);
    if (earlier != null) {
      return earlier;
    } else if (!withheld && !holdsSecret(original)) {
      return original;
    }
    ExceptionText text = ExceptionText.of(original);
    ExceptionText masked = withheld ? ExceptionText.withheld(original) : text.masked(masker);
    if (copies.containsKey(original) || depth == MAX_DEPTH) {
      return ExceptionCopies.of(
          original, masked, null, masker); // It is its own cause, or too deep.
    }
    copies.put(original, null);
    // What made Spring reject a value may quote that value in a form that nobody knows.
    boolean withholdCause =
        withheld || (text.message() != null && masker.threadMasksChange(text.message()));
    Throwable cause = causeOf(original);
    Throwable maskedCause = cause == null ? null : mask(cause, withholdCause, depth + 1);
    Throwable copy = ExceptionCopies.of(original, masked, maskedCause, masker);
    for (Throwable suppressed : original.getSuppressed()) {
      copy.addSuppressed(mask(suppressed, false, depth + 1));
    }
    copies.put(original, copy);
    return copy;
  }

  private boolean holdsSecret(Throwable root) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty() && seen.size() < MAX_EXCEPTIONS) {
      Throwable each = pending.remove();
      if (seen.add(each)) {
        if (ExceptionText.of(each).holdsSecret(masker)) {
          return true;
        }
        Collections.addAll(pending, each.getSuppressed());
        Throwable cause = causeOf(each);
        if (cause != null) {
          pending.add(cause);
        }
      }
    }
    return false;
  }

  private static @Nullable Throwable causeOf(Throwable thrown) {
    try {
      return thrown.getCause();
    } catch (RuntimeException e) {
      return null;
    }
  }
}
