package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.Getter;
import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.output.JsonKeys;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.Walk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The members that a class shows at one detail, in one format. This class writes them by a plain
 * loop, which costs nothing to set up. A view that proves busy gives its place in its shape to a
 * {@link CompiledView}.
 */
class MemberView {
  private static final int USES_BEFORE_COMPILING = 500;

  /** The key of an annotated enum's constant in JSON. */
  private static final String CONSTANT = "_name";

  final ObjectShape shape;
  final List<Member> members = new ArrayList<>();

  /** For each member, what stands before its value, such as {@code status=}. */
  final List<Label> labels = new ArrayList<>();

  private final RenderingOptions options;

  /** Threads race for it, but a lost count only delays compiling. */
  private int uses;

  /** The view of {@code shape} at the detail, and in the format, of {@code walk}. */
  MemberView(ObjectShape shape, Walk walk) {
    this.shape = shape;
    this.options = walk.options();
    JsonKeys keys = new JsonKeys();
    if (walk.isJson() && shape.type.isEnum()) {
      Getter name = constant -> ((Enum<?>) constant).name();
      members.add(new Member(CONSTANT, LevelOfDetail.NONE, name, null));
      labels.add(walk.format().memberLabel(keys.unique(CONSTANT)));
    }
    for (Member member : shape.members) {
      // Hidden members take their keys too, so that a key means the same at every detail.
      String key = walk.isJson() ? keys.unique(member.name()) : member.name();
      if (member.detail().compareTo(walk.detail()) <= 0) {
        boolean secretByName = options.secretNames().contains(member.name());
        members.add(secretByName ? member.masked(Mask.FULL) : member);
        labels.add(walk.format().memberLabel(key));
      }
    }
  }

  /** Whether this view was made for the same secret names and treatment of nulls. */
  @SuppressWarnings("ReferenceEquality")
  final boolean isFor(RenderingOptions current) {
    return options == current
        || (options.secretNames() == current.secretNames()
            && options.omitNulls() == current.omitNulls());
  }

  void write(Object value, Walk walk) throws Throwable {
    if (members.isEmpty()) { // Order() leads nowhere, so it is never a cycle or too deep.
      int start = walk.writer().length();
      walk.writer().open(shape.brackets);
      walk.writer().close(shape.brackets, start);
      return;
    }
    if (!options.omitNulls() && ++uses > USES_BEFORE_COMPILING) {
      compile(value, walk);
    }
    int start = walk.open(value, shape.brackets);
    if (start != Walk.REFUSED) {
      writeMembers(value, walk);
      walk.close(shape.brackets, start);
    }
  }

  private void compile(Object example, Walk walk) {
    uses = 0;
    try {
      shape.setViewFor(
          walk, CompiledView.of(shape, walk, ViewCompiler.compile(this, example, walk)));
    } catch (ReflectiveOperationException
        | IOException
        | RuntimeException
        | LinkageError
        | StackOverflowError e) {
      // Compiling only adds speed, so it must cost no line. It is tried again later.
    }
  }

  private void writeMembers(Object owner, Walk walk) {
    int start = walk.writer().length();
    int depth = walk.path().depth();
    for (int i = 0; i < members.size() && !walk.isFull(); i++) {
      Mask mask = members.get(i).mask();
      Object value = null;
      Throwable failure = null;
      try {
        value = members.get(i).getter().get(owner);
      } catch (Throwable thrown) {
        failure = thrown;
      }
      if (options.omitNulls() && value == null && mask == null && failure == null) {
        continue;
      }
      if (walk.writer().length() > start) {
        walk.writer().separator();
      }
      walk.writer().append(labels.get(i));
      if (failure != null) {
        walk.failed(failure, walk.writer().length(), depth);
      } else if (mask != null) {
        SecretShape.write(value, mask, walk);
      } else {
        Values.write(value, walk);
      }
    }
  }
}
