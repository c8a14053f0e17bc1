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
import org.jspecify.annotations.Nullable;

/**
 * The state of one rendering: its writer, its limits, and the path from the root to the current
 * value. Shapes say what to write; the walk says whether there is still room for it.
 *
 * <p>{@link #render} runs a walk from start to end, and the caller then takes the text from its
 * writer. Each thread reuses one <em>outermost</em> walk, so that a rendering allocates nothing.
 *
 * <p>A walk calls users' {@code toString()} methods, and those may call the library again. Such a
 * call gets a new <em>inner</em> walk, with a writer of its own but the same path. That is how a
 * cycle through a hand-written method is still found, and the depth limit still holds.
 */
public final class Walk {
  /** What {@link #open} returns for a value whose parts must not be written. */
  public static final int REFUSED = -1;

  private static final PerThread<Walk> OUTERMOST =
      new PerThread<>() {
        @Override
        protected Walk create() {
          return new Walk(null, Format.TEXT);
        }
      };

  // These two are shared by a thread's outermost walk and all its inner ones.
  private final Path path;
  private final WastedText wasted;

  private final UserMethods userMethods = new UserMethods(this);

  /** The walk that called the user's method for which this one renders, if any. */
  private final @Nullable Walk outer;

  /** The walk that is now rendering for a user's method that this one has called, if any. */
  private @Nullable Walk inner;

  private boolean running;

  // These are the settings of the current rendering.
  private Format format;
  private Writer writer;
  private @Nullable Writer writerOfOtherFormat;
  private LevelOfDetail detail = LevelOfDetail.NONE;
  private RenderingOptions options = RenderingOptions.DEFAULTS;
  private Limits limits = RenderingOptions.DEFAULTS.none();
  private SpelledArrays arrays = SpelledArrays.NONE;

  /** A string up to this length needs no cutting. */
  private int longestWholeString;

  /** The longest that the path may grow, the objects of outer walks included. */
  private int maxDepth;

  /** The total limit. When the walk gives up it becomes -1, so that nothing more is written. */
  private int maxLength;

  /** Where the text is cut if the walk has given up because it wasted too much text. */
  private int abandonedAt;

  private boolean cut;

  private Walk(@Nullable Walk outer, Format format) {
    this.path = outer == null ? new Path() : outer.path;
    this.wasted = outer == null ? new WastedText() : outer.wasted;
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
    Walk outermost = OUTERMOST.get();
    Walk walk = outermost.running ? new Walk(outermost.innermost(), format) : outermost;
    walk.useFormat(format);
    walk.detail = detail;
    walk.limits = limits;
    walk.arrays = arrays;
    walk.options = options;
    if (walk.outer == null) {
      walk.runAsOutermost(value, root);
    } else {
      walk.runInside(walk.outer, value, root);
    }
    return walk;
  }

  private void useFormat(Format wanted) {
    if (format != wanted) {
      Writer next = writerOfOtherFormat != null ? writerOfOtherFormat : wanted.newWriter();
      writerOfOtherFormat = writer;
      writer = next;
      format = wanted;
    }
  }

  private void runAsOutermost(@Nullable Object value, RootWriter root) {
    // An earlier rendering that overflowed the stack may have been unable to clean up.
    writer.discardFrom(0);
    path.popTo(0);
    wasted.reset(limits);
    maxDepth = limits.depth();
    run(value, root);
  }

  /** Renders for a user's method that {@code caller} has called. */
  private void runInside(Walk caller, @Nullable Object value, RootWriter root) {
    if (detail == caller.detail) {
      limits = caller.limits; // The caller's may be a statement's own.
    }
    maxDepth = Math.min(caller.maxDepth, path.depth() + limits.depth());
    caller.userMethods.calledBack();
    if (wasted.isOverTheCap()) {
      truncate();
    } else {
      caller.inner = this;
      try {
        run(value, root);
      } finally {
        caller.inner = null;
      }
      wasted.add(writer.length() + 1); // The method that asked may throw the text away.
    }
    caller.cut |= cut;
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

  void noteCut() {
    cut = true;
  }

  /** Returns the text of a part that JSON needs as a string, such as a map's key. */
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

  public Format format() {
    return format;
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

  /** Steps into {@code value}, or returns the marker that says why not. */
  public @Nullable String enter(Object value) {
    return enter(value, 0);
  }

  /** The same, allowing {@code extraDepth} levels past the limit. */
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

  /**
   * Steps into {@code value}, writes its opening bracket, and returns the position for {@link
   * #close}. For a cycle or past the depth limit, it writes a marker and returns {@link #REFUSED}.
   */
  public int open(Object value, Brackets brackets) {
    String refusal = enter(value);
    if (refusal != null) {
      writer.withoutParts(brackets, refusal);
      return REFUSED;
    }
    int start = writer.length();
    writer.open(brackets);
    return start;
  }

  /** Writes the closing bracket of the value that began at {@code start}, and steps out of it. */
  public void close(Brackets brackets, int start) {
    writer.close(brackets, start);
    leave();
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

  /**
   * Writes {@code ... 9 more}. The count is at least one, even if another thread has removed parts.
   */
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
    // Overflowing the stack or the heap is slow, so each time counts as a whole wasted rendering.
    wasted.add(failure instanceof VirtualMachineError ? limits.total() : writer.length() - from);
    path.popTo(depth);
    writer.discardFrom(from);
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    if (wasted.isOverTheCap()) {
      abandonedAt = Math.min(abandonedAt, from);
      maxLength = -1;
    }
  }

  /** Writes a user's text: escaped, and cut at the character limit. */
  public void string(String value) {
    string(Label.NONE, value);
  }

  /** Writes a label and then a user's text. */
  public void string(Label label, String value) {
    if (value.length() <= longestWholeString) {
      writer.string(label, value);
    } else {
      writer.append(label);
      string(value, limits.chars());
    }
  }

  /** Writes at most {@code limit} characters of a user's text, and reads no more than it writes. */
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
}
