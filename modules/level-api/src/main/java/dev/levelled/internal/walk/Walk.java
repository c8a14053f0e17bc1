package dev.levelled.internal.walk;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Format;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Numbers;
import dev.levelled.internal.output.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One rendering: its writer, its limits and the path from the root to the current value.
 *
 * <p>Each thread reuses one outermost walk. When a user's method calls back into the library, an
 * inner walk shares its path, so that cycles and limits hold across such calls.
 */
public final class Walk {
  /**
   * Text that is rendered and then dropped or copied does not count toward the total. It may come
   * to this many totals, so that failures and calls back cannot go on without end.
   */
  private static final int SPARE_TOTALS = 8;

  /** Jackson refuses longer numbers by default. */
  private static final int LONGEST_JSON_NUMBER = 1_000;

  /** Java's parsers refuse an exponent that does not fit an {@code int}. This is well within. */
  private static final int LARGEST_JSON_EXPONENT = 1_000_000_000;

  private static final PerThread<Walk> OUTERMOST =
      new PerThread<>() {
        @Override
        protected Walk create() {
          return new Walk(null, Format.TEXT);
        }
      };

  private final Path path;
  private final Walk outermost;
  private final @Nullable Walk outer;
  private final UserMethods userMethods = new UserMethods(this);

  private boolean running;
  private @Nullable Walk inner;
  private long spareCharacters; // That of the outermost walk counts.

  private Format format;
  private Writer writer;
  private @Nullable Writer otherWriter;
  private LevelOfDetail detail = LevelOfDetail.NONE;
  private RenderingOptions options = RenderingOptions.DEFAULTS;
  private Limits limits = RenderingOptions.DEFAULTS.none();
  private SpelledArrays arrays = SpelledArrays.NONE;
  private int longestWholeString;
  private int maxDepth;
  private int maxLength;
  private int abandonedAt;
  private boolean cut;

  private Walk(@Nullable Walk outer, Format format) {
    this.path = outer == null ? new Path() : outer.path;
    this.outermost = outer == null ? this : outer.outermost;
    this.outer = outer;
    this.format = format;
    this.writer = format.newWriter();
  }

  /** The innermost walk that is under way on this thread, if any. */
  public static @Nullable Walk current() {
    Walk outermost = OUTERMOST.get();
    return outermost.running ? outermost.innermost() : null;
  }

  private Walk innermost() {
    Walk walk = this;
    while (walk.inner != null) {
      walk = walk.inner;
    }
    return walk;
  }

  /**
   * Renders {@code value}. The caller must then take the result from the returned walk's writer.
   */
  public static Walk render(
      @Nullable Object value,
      RootWriter root,
      Format format,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      RenderingOptions options) {
    Walk walk = OUTERMOST.get();
    if (walk.running) {
      return walk.innermost().renderInside(value, root, format, detail, limits, arrays, options);
    }
    walk.use(format, detail, limits, arrays, options);
    // An earlier call on an all but exhausted stack may have had no room to clean up.
    walk.writer.discardFrom(0);
    walk.path.popTo(0);
    walk.maxDepth = limits.depth();
    walk.spareCharacters = (long) SPARE_TOTALS * limits.total();
    walk.run(value, root);
    return walk;
  }

  private Walk renderInside(
      @Nullable Object value,
      RootWriter root,
      Format innerFormat,
      LevelOfDetail innerDetail,
      Limits asked,
      SpelledArrays innerArrays,
      RenderingOptions innerOptions) {
    Walk walk = new Walk(this, innerFormat);
    walk.use(
        innerFormat,
        innerDetail,
        innerDetail == detail ? limits : asked,
        innerArrays,
        innerOptions);
    walk.maxDepth = Math.min(maxDepth, path.depth() + walk.limits.depth());
    userMethods.calledBack();
    if (outermost.spareCharacters < 0) {
      walk.truncate();
    } else {
      inner = walk;
      try {
        walk.run(value, root);
      } finally {
        inner = null;
      }
      outermost.spareCharacters -= walk.writer.length() + 1;
    }
    cut |= walk.cut;
    return walk;
  }

  /**
   * These seldom change from call to call, and storing a reference costs more than comparing it.
   */
  @SuppressWarnings("ReferenceEquality")
  private void use(
      Format format,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      RenderingOptions options) {
    if (this.format != format) {
      Writer next = otherWriter != null ? otherWriter : format.newWriter();
      otherWriter = writer;
      writer = next;
      this.format = format;
    }
    if (this.detail != detail
        || this.limits != limits
        || this.arrays != arrays
        || this.options != options) {
      this.detail = detail;
      this.limits = limits;
      this.arrays = arrays;
      this.options = options;
    }
  }

  private void run(@Nullable Object value, RootWriter root) {
    int depth = path.depth();
    maxLength = Math.min(limits.total(), Integer.MAX_VALUE - 1);
    longestWholeString = Math.min(limits.chars(), maxLength);
    abandonedAt = Integer.MAX_VALUE;
    cut = false;
    running = true;
    try {
      root.write(value, this);
    } catch (Throwable failure) {
      failed(failure, 0, depth);
    } finally {
      running = false;
    }
    writer.finish();
    if (isFull()) {
      truncate();
    }
  }

  private void truncate() {
    cut = true;
    writer.truncate(Math.min(abandonedAt, writer.length()), limits.total());
  }

  /** Whether a limit has left anything out. */
  public boolean wasCut() {
    return cut;
  }

  /** The text of a part, for where JSON needs a string. */
  public String textOf(@Nullable Object part, RootWriter root) {
    return render(part, root, Format.TEXT, detail, limits, arrays, options).writer.take();
  }

  public Writer writer() {
    return writer;
  }

  public Path path() {
    return path;
  }

  public UserMethods userMethods() {
    return userMethods;
  }

  public boolean isJson() {
    return format == Format.JSON;
  }

  public LevelOfDetail detail() {
    return detail;
  }

  public Limits limits() {
    return limits;
  }

  public SpelledArrays arrays() {
    return arrays;
  }

  public RenderingOptions options() {
    return options;
  }

  /** Whether this walk was started by the hand-written method of {@code value}. */
  public boolean wasStartedBy(Object value) {
    return outer != null && outer.userMethods.isWritingByHand(value);
  }

  /** Whether the text has passed the total, so that nothing more will show. */
  public boolean isFull() {
    return writer.length() > maxLength;
  }

  /** Whether the depth limit lets one more object be entered. */
  public boolean mayGoDeeper() {
    return path.depth() < maxDepth;
  }

  /** Steps into {@code value}, or returns the marker that says why not. */
  public @Nullable String enter(Object value) {
    return enter(value, 0);
  }

  @Nullable String enter(Object value, int extraDepth) {
    if (path.contains(value)) {
      return Markers.CYCLE;
    }
    if (path.depth() >= maxDepth + extraDepth) {
      cut = true;
      return Markers.TOO_DEEP;
    }
    path.push(value);
    return null;
  }

  /** Steps out of the value that was entered last. */
  public void leave() {
    path.pop();
  }

  /** Writes the label of a member and returns true, unless nothing more will show. */
  public boolean begin(Label label) {
    if (isFull()) {
      return false;
    }
    writer.append(label);
    return true;
  }

  /** Writes the separator before the part at {@code index} and returns true, if it may show. */
  public boolean nextPart(int index) {
    if (index >= limits.elements() || isFull()) {
      return false;
    }
    if (index > 0) {
      writer.separator();
    }
    return true;
  }

  /** Stands for the parts left: one at least, whatever other threads have done to the size. */
  public void more(Brackets brackets, int shown, int size) {
    cut = true;
    writer.more(brackets, shown, Math.max(1, size - shown));
  }

  /** Replaces what a value has written since {@code from} with a marker. */
  public void failed(Throwable failure, int from, int depth) {
    recover(failure, from, depth);
    writer.missing(Markers.threw(failure));
  }

  /** Drops what a value has written since {@code from}, and goes back to its {@code depth}. */
  public void recover(Throwable failure, int from, int depth) {
    // Overflowing the stack or the heap is slow, so a few of them use up the spare characters.
    outermost.spareCharacters -=
        failure instanceof VirtualMachineError ? limits.total() : writer.length() - from;
    path.popTo(depth);
    writer.discardFrom(from);
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    if (outermost.spareCharacters < 0) {
      abandonedAt = Math.min(abandonedAt, from);
      maxLength = -1;
    }
  }

  /** Writes a user's text: escaped, and cut at the character limit. */
  public void string(String value) {
    string(Label.NONE, value);
  }

  /** The same after a label. */
  public void string(Label label, String value) {
    if (value.length() <= longestWholeString) {
      writer.string(label, value);
    } else {
      writer.append(label);
      string(value, limits.chars());
    }
  }

  /** The same for any sequence and limit, reading no more of it than shows. */
  public void string(CharSequence value, int limit) {
    writer.quote();
    characters(value, 0, limit);
    writer.quote();
  }

  /** Writes at most {@code limit} characters from {@code from} on, as a piece of a string. */
  public void characters(CharSequence value, int from, int limit) {
    int length = value.length();
    int room = Math.max(0, maxLength - writer.length() + 1);
    int end = from + Math.min(length - from, Math.min(limit, room));
    if (end > from && end < length && Character.isHighSurrogate(value.charAt(end - 1))) {
      end--;
    }
    writer.characters(value, from, end);
    if (end < length) {
      cut = true;
      writer.append("...(");
      Numbers.append((long) length - end, writer);
      writer.append(" more chars)");
    }
  }

  /** Writes a label and a decimal number. */
  public void number(Label label, BigDecimal value) {
    if (Math.abs((long) value.scale()) > LARGEST_JSON_EXPONENT && isJson()) {
      numberTooLong(label);
    } else {
      number(label, value.toString());
    }
  }

  /**
   * Writes a label and a big number. Part of one would be another number, so JSON has all or none.
   */
  public void number(Label label, String digits) {
    if (digits.length() <= Math.min(limits.chars(), LONGEST_JSON_NUMBER)) {
      writer.number(label, digits);
    } else if (isJson()) {
      numberTooLong(label);
    } else {
      string(label, digits);
    }
  }

  private void numberTooLong(Label label) {
    cut = true;
    writer.append(label);
    writer.missing(Markers.TOO_LONG);
  }
}
