package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Writer;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members that a class shows at one detail, in one format. They are written by a plain loop at
 * first, which costs nothing to set up, and as {@link CompiledMembers} once they prove to be busy.
 */
final class MemberView {
  private static final int USES_BEFORE_COMPILING = 500;

  private final Brackets brackets;
  private final List<Member> members;
  private final List<String> labels;
  private final SecretNames secretNames;

  /** Whether no member leads to another object, so that there can be no cycle. */
  private final boolean flat;

  // Racy: a lost count delays compiling, and racing threads compile equal handles.
  private int uses;
  private @Nullable MethodHandle compiled;

  MemberView(
      Brackets brackets, List<Member> members, List<String> labels, SecretNames secretNames) {
    this.brackets = brackets;
    this.members = members;
    this.labels = labels;
    this.secretNames = secretNames;
    boolean allSimple = true;
    for (Member member : members) {
      allSimple &= member.isSimpleValue() && !member.getter().mayThrow();
    }
    this.flat = allSimple;
  }

  /** Whether this view was made for these very names. */
  @SuppressWarnings("ReferenceEquality")
  boolean masks(SecretNames names) {
    return secretNames == names;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  void write(Object value, Walk walk) throws Throwable {
    if (flat && (walk.mayGoDeeper() || isEmpty())) {
      writeMembers(value, walk);
      return;
    }
    String refusal = walk.enter(value);
    if (refusal == null) {
      writeMembers(value, walk);
      walk.leave();
    } else {
      walk.writer().withoutParts(brackets, refusal);
    }
  }

  private void writeMembers(Object value, Walk walk) throws Throwable {
    int start = walk.buffer().length();
    MethodHandle handle = compiled;
    if (handle != null && !walk.options().omitNulls()) {
      handle.invokeExact(value, walk);
    } else {
      loop(value, walk);
    }
    walk.writer().close(brackets, start);
  }

  private void loop(Object owner, Walk walk) throws ReflectiveOperationException {
    Writer writer = walk.writer();
    boolean omitNulls = walk.options().omitNulls();
    if (!omitNulls && !isEmpty() && ++uses > USES_BEFORE_COMPILING) {
      uses = 0;
      compiled =
          CompiledMembers.of(members, labels, writer.opening(brackets), writer.separatorText());
    }
    writer.open(brackets);
    boolean first = true;
    for (int i = 0; i < members.size() && !walk.isFull(); i++) {
      Member member = members.get(i);
      int depth = walk.path().depth();
      Object value;
      try {
        value = member.getter().get(owner);
      } catch (Throwable failure) {
        writeLabel(i, first, walk);
        walk.failed(failure, walk.buffer().length(), depth);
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
    walk.buffer().append(labels.get(index));
  }
}
