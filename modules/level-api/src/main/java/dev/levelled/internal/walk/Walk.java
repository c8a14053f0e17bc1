package dev.levelled.internal.walk;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Buffer;
import dev.levelled.internal.output.Format;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Numbers;
import dev.levelled.internal.output.Writer;
import org.jspecify.annotations.Nullable;

/**
 * One rendering: its writer, its limits and the path from the root to the current value.
 *
 * <p>Each thread reuses one outermost walk. When a user's method calls back into the library, an
 * inner walk writes after the outer one's text and shares its path, so that cycles and limits hold
 * across such calls.
 */
public final class Walk {
  /**
   * Text that is rendered and then dropped or copied does not count toward the total. It may come
   * to this many totals, so that failures and calls back cannot go on without end.
   */
  private static final int SPARE_TOTALS = 8;

  /** Jackson refuses longer numbers by default. */
  private static final int LONGEST_JSON_NUMBER = 1_000;

  private static final PerThread<Walk> OUTERMOST =
      new PerThread<>() {
        @Override
        protected Walk create() {
          return new Walk();
        }
      };

  private final Buffer buffer;
  private final Path path;
  private final Walk outermost;
  private final @Nullable Walk outer;
  private final UserMethods userMethods = new UserMethods(this);

  // Used on the outermost walk only.
  private @Nullable Walk innermost;
  private long spareCharacters;

  private Format format = Format.TEXT;
  private Writer writer;
  private @Nullable Writer otherWriter;
  private LevelOfDetail detail = LevelOfDetail.NONE;
  private RenderingOptions options = RenderingOptions.DEFAULTS;
  private Limits limits = RenderingOptions.DEFAULTS.brief();
  private int start;
  private int maxDepth;
  private int maxLength;
  private int abandonedAt;
  private boolean cut;

  private Walk() {
    this.buffer = new Buffer();
    this.path = new Path();
    this.outermost = this;
    this.outer = null;
    this.writer = format.writer(buffer);
  }

  private Walk(Walk outer) {
    this.buffer = outer.buffer;
    this.path = outer.path;
    this.outermost = outer.outermost;
    this.outer = outer;
    this.writer = format.writer(buffer);
  }

  /** The walk that is under way on this thread, if any. */
  public static @Nullable Walk current() {
    return OUTERMOST.get().innermost;
  }

  /** Renders {@code value}. The caller must then take the result from the returned walk. */
  public static Walk render(
      @Nullable Object value,
      RootWriter root,
      Format format,
      LevelOfDetail detail,
      Limits limits,
      RenderingOptions options) {
    Walk outermost = OUTERMOST.get();
    Walk outer = outermost.innermost;
    Walk walk = outer == null ? outermost : new Walk(outer);
    walk.use(format);
    walk.detail = detail;
    walk.options = options;
    if (outer == null) {
      walk.renderOutermost(value, root, limits);
    } else {
      walk.renderInside(outer, value, root, limits);
    }
    return walk;
  }

  private void use(Format wanted) {
    if (format != wanted) {
      Writer next = otherWriter != null ? otherWriter : wanted.writer(buffer);
      otherWriter = writer;
      writer = next;
      format = wanted;
    }
  }

  private void renderOutermost(@Nullable Object value, RootWriter root, Limits asked) {
    // An earlier call on an all but exhausted stack may have had no room to clean up.
    writer.rollBack(0);
    path.popTo(0);
    limits = asked;
    maxDepth = asked.depth();
    spareCharacters = (long) SPARE_TOTALS * asked.total();
    run(value, root);
  }

  private void renderInside(Walk caller, @Nullable Object value, RootWriter root, Limits asked) {
    limits = detail == caller.detail ? caller.limits : asked;
    maxDepth = Math.min(caller.maxDepth, path.depth() + limits.depth());
    caller.userMethods.calledBack();
    if (outermost.spareCharacters < 0) {
      start = buffer.length();
      cut = true;
      writer.truncate(start, start, limits.total());
    } else {
      run(value, root);
      outermost.spareCharacters -= length() + 1;
    }
    caller.cut |= cut;
  }

  private void run(@Nullable Object value, RootWriter root) {
    int depth = path.depth();
    start = buffer.length();
    maxLength = (int) Math.min((long) start + limits.total(), Integer.MAX_VALUE - 1);
    abandonedAt = Integer.MAX_VALUE;
    cut = false;
    outermost.innermost = this;
    try {
      root.write(value, this);
    } catch (Throwable failure) {
      failed(failure, start, depth);
    } finally {
      outermost.innermost = outer;
    }
    writer.finish(start);
    if (isFull()) {
      cut = true;
      writer.truncate(start, Math.min(abandonedAt, buffer.length()), limits.total());
    }
  }

  /** Removes and returns the finished rendering. */
  public String take() {
    return buffer.take(start);
  }

  /** Moves the finished rendering to {@code out}. */
  public void moveTo(StringBuilder out) {
    buffer.moveTo(out, start);
  }

  /** How many characters this walk has written. */
  public int length() {
    return buffer.length() - start;
  }

  /** Whether a limit has left anything out. */
  public boolean wasCut() {
    return cut;
  }

  /** The text of a part, for where JSON needs a string. */
  public String textOf(@Nullable Object part, RootWriter root) {
    return render(part, root, Format.TEXT, detail, limits, options).take();
  }

  public Buffer buffer() {
    return buffer;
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

  public RenderingOptions options() {
    return options;
  }

  /** Whether this walk was started by the hand-written method of {@code value}. */
  public boolean wasStartedBy(Object value) {
    return outer != null && outer.userMethods.isWritingByHand(value);
  }

  /** Whether the text has passed the total, so that nothing more will show. */
  public boolean isFull() {
    return buffer.length() > maxLength;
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
    buffer.append(label);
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
        failure instanceof VirtualMachineError ? limits.total() : buffer.length() - from;
    path.popTo(depth);
    writer.rollBack(from);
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
    if (value.length() <= limits.chars() && value.length() <= maxLength) {
      writer.string(value);
    } else {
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
    int room = Math.max(0, maxLength - buffer.length() + 1);
    int end = from + Math.min(length - from, Math.min(limit, room));
    if (end > from && end < length && Character.isHighSurrogate(value.charAt(end - 1))) {
      end--;
    }
    writer.characters(value, from, end);
    if (end < length) {
      cut = true;
      buffer.append("...(");
      Numbers.append((long) length - end, buffer);
      buffer.append(" more chars)");
    }
  }

  /**
   * Writes the text of a big number. Part of one would be another number, so JSON has all or none.
   */
  public void number(String digits) {
    if (digits.length() <= Math.min(limits.chars(), LONGEST_JSON_NUMBER)) {
      writer.number(digits);
    } else if (isJson()) {
      cut = true;
      writer.missing(Markers.TOO_LONG);
    } else {
      string(digits);
    }
  }
}
