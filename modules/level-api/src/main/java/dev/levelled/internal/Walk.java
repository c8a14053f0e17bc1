package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Text;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way through a value: the text so far, the path to here and the limits. Calls that
 * user code makes back into the library find the same walk, so cycles and limits hold across them.
 */
final class Walk {
  private static final Label NULL = Label.of("null");

  private static final String TRUNCATED = "...(truncated)";

  /**
   * Text that is rendered and then dropped or copied does not count toward the total, so it has an
   * allowance of its own, of this many totals.
   */
  private static final int SPARE_TOTALS = 8;

  /** Weak, so that a pooled thread holds nothing of this class loader's between calls. */
  private static final ThreadLocal<WeakReference<Walk>> CURRENT = new ThreadLocal<>();

  private final Text text = new Text();
  private final Path path = new Path();
  private final Search search = new Search();

  private int calls;
  private long spare;
  private LevelOfDetail detail = LevelOfDetail.NONE;
  private Limits limits = Limits.defaults(LevelOfDetail.NONE);
  private int maxDepth;
  private int maxLength;
  private int cutAt;
  private @Nullable Object describingItself;

  /** The secret whose original text is being asked for. */
  @Nullable Object revealing;

  /** How often a limit has left something out. */
  int cuts;

  boolean isRendering() {
    return calls > 0;
  }

  static Walk ofThisThread() {
    WeakReference<Walk> reference = CURRENT.get();
    Walk walk = reference == null ? null : reference.get();
    if (walk == null) {
      walk = new Walk();
      CURRENT.set(new WeakReference<>(walk));
    }
    return walk;
  }

  /** Renders {@code value} at the end of the text, and returns where it starts. */
  int render(@Nullable Object value, LevelOfDetail detail, Limits limits, boolean byAnnotations) {
    if (calls == 0) {
      // An earlier call on an all but exhausted stack may have had no room to clean up.
      text.rollBack(0);
      path.popTo(0);
      spare = (long) SPARE_TOTALS * limits.total();
      call(value, detail, limits, limits.depth(), byAnnotations);
      return 0;
    }
    int start = text.length();
    if (spare < 0) {
      text.append(TRUNCATED);
    } else {
      callBack(value, detail, limits, byAnnotations);
      spare -= text.length() - start + 1;
    }
    return start;
  }

  @SuppressWarnings("ReferenceEquality")
  private void callBack(
      @Nullable Object value, LevelOfDetail asked, Limits askedLimits, boolean byAnnotations) {
    LevelOfDetail outerDetail = detail;
    Limits outerLimits = limits;
    int outerMaxDepth = maxDepth;
    int outerMaxLength = maxLength;
    int outerCutAt = cutAt;
    Object outerDescribing = describingItself;
    // A hand-written method that passes its own object on wants the annotations' text, not a cycle.
    boolean itself =
        value != null && value == outerDescribing && HandWrittenShape.hasAnnotations(value);
    describingItself = null;
    if (itself) {
      path.pop();
    }
    try {
      Limits inner = asked == detail ? limits : askedLimits;
      int depth = Math.min(maxDepth, path.depth() + inner.depth());
      call(value, asked, inner, depth, byAnnotations || itself);
    } finally {
      detail = outerDetail;
      limits = outerLimits;
      maxDepth = outerMaxDepth;
      maxLength = outerMaxLength;
      cutAt = outerCutAt;
      describingItself = outerDescribing;
      if (itself && value != null) {
        path.push(value);
      }
    }
  }

  private void call(
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      int maxDepth,
      boolean byAnnotations) {
    int start = text.length();
    int depth = path.depth();
    this.detail = detail;
    this.limits = limits;
    this.maxDepth = maxDepth;
    maxLength = (int) Math.min((long) start + limits.total(), Integer.MAX_VALUE - 1);
    cutAt = maxLength - TRUNCATED.length();
    calls++;
    try {
      if (byAnnotations && value != null) {
        Shapes.of(value.getClass()).byAnnotations().render(value, this);
      } else {
        value(value);
      }
    } catch (Throwable failure) {
      failed(failure, start, depth);
    } finally {
      calls--;
    }
    if (isFull()) {
      cuts++;
      text.cut(start, cutAt);
      text.append(TRUNCATED);
    }
  }

  Text text() {
    return text;
  }

  Path path() {
    return path;
  }

  Search search() {
    return search;
  }

  LevelOfDetail detail() {
    return detail;
  }

  int maxElements() {
    return limits.elements();
  }

  /** Whether the text has passed the total, so that nothing more will show. */
  boolean isFull() {
    return text.length() > maxLength;
  }

  boolean mayGoDeeper() {
    return path.depth() < maxDepth;
  }

  /** Steps into {@code value}, or returns the marker that says why not. */
  @Nullable String enter(Object value) {
    return enter(value, maxDepth);
  }

  private @Nullable String enter(Object value, int allowedDepth) {
    if (path.contains(value)) {
      return "<cycle>";
    }
    if (path.depth() >= allowedDepth) {
      cuts++;
      return "<too deep>";
    }
    path.push(value);
    return null;
  }

  void leave() {
    path.pop();
  }

  /** Returns {@code value.toString()}, or a marker if it is that method which is calling. */
  String plainText(Object value) {
    // A plain value is a leaf, so it shows in the deepest object; what it calls back for does not.
    String refusal = enter(value, maxDepth + 1);
    if (refusal != null) {
      return refused(value, refusal);
    }
    String result = value.toString();
    leave();
    return String.valueOf(result);
  }

  /** Returns the text that {@code value} writes by hand, or a marker. */
  String handWrittenText(LevelledToString value) {
    String refusal = enter(value);
    if (refusal != null) {
      return refused(value, refusal);
    }
    describingItself = value;
    try {
      String result = value.toString(detail);
      leave();
      return String.valueOf(result);
    } finally {
      describingItself = null;
    }
  }

  private static String refused(Object value, String refusal) {
    return ClassNames.nested(value.getClass()) + "(" + refusal + ")";
  }

  /** Replaces a value's text with a marker, and goes back to the depth at which it began. */
  void failed(Throwable failure, int start, int depth) {
    // Overflowing the stack or the heap is slow, so a few of them use up the allowance.
    spare -= failure instanceof VirtualMachineError ? limits.total() : text.length() - start;
    path.popTo(depth);
    text.rollBack(start);
    text.append(Rendering.threw(failure));
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    if (spare < 0) {
      cutAt = Math.min(cutAt, text.length());
      maxLength = -1;
    }
  }

  /** Prints a user's text: escaped, and cut at the character limit. */
  void string(String value) {
    int length = value.length();
    if (length <= limits.chars() && length <= maxLength) {
      text.appendEscaped(value);
    } else {
      characters(value, 0);
    }
  }

  /** The same for any sequence from {@code start} on, reading no more of it than shows. */
  void characters(CharSequence value, int start) {
    int length = value.length();
    int room = Math.max(0, maxLength - text.length() + 1);
    int end = start + Math.min(length - start, Math.min(limits.chars(), room));
    if (end > start && end < length && Character.isHighSurrogate(value.charAt(end - 1))) {
      end--;
    }
    text.appendEscaped(value, start, end);
    if (end < length) {
      cuts++;
      text.append("...(");
      text.append((long) length - end);
      text.append(" more chars)");
    }
  }

  /** Prints text that is known to be printable ASCII. */
  void ascii(String value) {
    if (value.length() <= limits.chars() && value.length() <= maxLength) {
      text.appendAscii(value);
    } else {
      characters(value, 0);
    }
  }

  /** Prints the label of a member, unless nothing more will show. */
  boolean begin(Label label) {
    if (isFull()) {
      return false;
    }
    text.append(label);
    return true;
  }

  /** Prints any value; what it throws becomes a marker. */
  void value(@Nullable Object value) {
    if (value instanceof String string) {
      string(string);
    } else {
      value(value, null);
    }
  }

  /** The same, for a caller that may know the value's shape already. */
  void value(@Nullable Object value, @Nullable Shape known) {
    if (value == null) {
      text.append(NULL);
      return;
    }
    int start = text.length();
    int depth = path.depth();
    try {
      (known != null ? known : Shapes.of(value.getClass())).render(value, this);
    } catch (Throwable failure) {
      failed(failure, start, depth);
    }
  }
}
