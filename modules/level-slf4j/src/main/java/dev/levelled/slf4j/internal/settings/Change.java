package dev.levelled.slf4j.internal.settings;

/**
 * One setting that was changed at run time.
 *
 * @param end when it ends by itself, in the ticker's milliseconds; or {@link #NEVER}
 */
record Change(String key, String value, Author author, long end) {
  static final long NEVER = Long.MAX_VALUE;

  /**
   * Whether {@code earlier} can be forgotten, because it would never show again. A change that this
   * author may not clear must stay, or repeating it and clearing the repetition would remove it.
   */
  boolean supersedes(Change earlier) {
    if (!key.equals(earlier.key) || end < earlier.end || !earlier.mayBeClearedBy(author)) {
      return false;
    }
    // Secret names add up, so only a repetition makes an earlier change needless.
    return !key.equals(Keys.SECRET_NAMES) || value.equals(earlier.value);
  }

  /** The endpoint must not undo the masking that the application has asked for. */
  boolean mayBeClearedBy(Author clearer) {
    boolean masks =
        key.equals(Keys.SECRET_NAMES) || key.equals(Keys.SECRET_SCAN) || key.equals(Keys.TOKEN_KEY);
    return !masks || clearer == Author.APPLICATION || clearer == author;
  }

  /** Leaves out the value, which may be the token key. */
  @Override
  public String toString() {
    return key;
  }
}
