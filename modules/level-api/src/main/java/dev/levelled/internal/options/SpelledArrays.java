package dev.levelled.internal.options;

/**
 * Which arrays outside annotated objects print their elements. Any other prints as {@code
 * [C@1b6d3586}. A statement chooses what its back end would do without Levelled, so that a PIN in a
 * {@code char[]} does not appear just because an annotated object lies beside it.
 *
 * <p>Each constant includes those before it.
 */
public enum SpelledArrays {
  /** None, as with {@link String#valueOf(Object)}, which prints key-values. */
  NONE,
  /** The value itself and the arrays directly inside it, as with SLF4J's placeholders. */
  OUTERMOST,
  /** Also those inside collections and maps, as with Log4j's placeholders. */
  IN_COLLECTIONS,
  /** Also those inside an entry, an {@code Optional} or a reference, as for a direct call. */
  IN_CONTAINERS
}
