package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.Walk;
import java.util.List;

/**
 * The members that a class shows at one detail, in one format. They are written by a plain loop at
 * first, which costs nothing to set up, and by what {@link ViewCompiler} makes once they prove to
 * be busy.
 */
final class MemberView {
  private static final int USES_BEFORE_COMPILING = 500;

  final Class<?> type;
  final Brackets brackets;
  final List<Member> members;
  final List<Label> labels;
  private final RenderingOptions options;

  /** Whether no member leads to another object, so that there can be no cycle. */
  final boolean flat;

  // Racy: a lost count delays compiling, and racing threads compile equal writers.
  private int uses;
  private ViewWriter viewWriter =
      new ViewWriter() {
        @Override
        void write(Object value, Walk walk) {
          writeByLoop(value, walk);
        }
      };

  MemberView(
      Class<?> type,
      Brackets brackets,
      List<Member> members,
      List<Label> labels,
      RenderingOptions options) {
    this.type = type;
    this.brackets = brackets;
    this.members = members;
    this.labels = labels;
    this.options = options;
    boolean allSimple = true;
    for (Member member : members) {
      allSimple &= member.isSimpleValue() && !member.getter().mayThrow();
    }
    this.flat = allSimple;
  }

  /** Whether this view was made for the same secret names and treatment of nulls. */
  @SuppressWarnings("ReferenceEquality")
  boolean isFor(RenderingOptions current) {
    return options == current
        || (options.secretNames() == current.secretNames()
            && options.omitNulls() == current.omitNulls());
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  void write(Object value, Walk walk) throws Throwable {
    viewWriter.write(value, walk);
  }

  private void writeByLoop(Object value, Walk walk) {
    if (!options.omitNulls() && !isEmpty() && ++uses > USES_BEFORE_COMPILING) {
      compile(value, walk);
    }
    if (isEmpty()) { // Order() leads nowhere, so it is never a cycle or too deep.
      int start = walk.writer().length();
      walk.writer().open(brackets);
      walk.writer().close(brackets, start);
      return;
    }
    int start = walk.open(value, brackets);
    if (start != Walk.REFUSED) {
      writeMembers(value, walk);
      walk.close(brackets, start);
    }
  }

  private void compile(Object example, Walk walk) {
    uses = 0;
    try {
      viewWriter = ViewCompiler.compile(this, example, walk);
    } catch (ReflectiveOperationException
        | RuntimeException
        | LinkageError
        | StackOverflowError e) {
      // Compiling only adds speed, so it must cost no line. It is tried again later.
    }
  }

  private void writeMembers(Object owner, Walk walk) {
    boolean omitNulls = options.omitNulls();
    boolean first = true;
    for (int i = 0; i < members.size() && !walk.isFull(); i++) {
      Member member = members.get(i);
      int depth = walk.path().depth();
      Object value;
      try {
        value = member.getter().get(owner);
      } catch (Throwable failure) {
        writeLabel(i, first, walk);
        walk.failed(failure, walk.writer().length(), depth);
        first = false;
        continue;
      }
      Mask mask = member.mask();
      if (mask != null) {
        writeLabel(i, first, walk);
        SecretShape.write(value, mask, walk);
        first = false;
      } else if (value != null || !omitNulls) {
        writeLabel(i, first, walk);
        Values.write(value, walk);
        first = false;
      }
    }
  }

  private void writeLabel(int index, boolean first, Walk walk) {
    if (!first) {
      walk.writer().separator();
    }
    walk.writer().append(labels.get(index));
  }
}
