package dev.levelled.compiler.internal.dozer;

/** Ends the planning of something that must be left to Dozer. It never reaches a caller. */
public final class NotCompilable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public NotCompilable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public static void when(boolean condition, String reason) {
    if (condition) {
      throw new NotCompilable(reason);
    }
  }

  /** Why planning failed. If Dozer's own model threw, Dozer will throw the same for the caller. */
  public static String reasonOf(Throwable failure) {
    return failure instanceof NotCompilable refusal
        ? refusal.reason
        : "it cannot be resolved (" + failure.toString().replaceAll("\\s+", " ") + ")";
  }

  public String reason() {
    return reason;
  }
}
