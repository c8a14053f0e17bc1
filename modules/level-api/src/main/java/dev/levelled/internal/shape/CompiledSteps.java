package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.BigNumbers;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that {@link ViewCompiler} joins, found by name. Each takes its constants, then a value
 * and the walk, and writes what the loop in {@link MemberView} would.
 */
final class CompiledSteps {
  private CompiledSteps() {}

  /** Does not write the opening bracket, which is a part of the first member's label. */
  static void object(Brackets brackets, MethodHandle members, Object value, Walk walk)
      throws Throwable {
    String refusal = walk.enter(value);
    if (refusal != null) {
      walk.writer().withoutParts(brackets, refusal);
      return;
    }
    int start = walk.writer().length();
    members.invokeExact(value, walk);
    walk.close(brackets, start);
  }

  /** A list that is read by index, as {@link CollectionShape} reads it. */
  static void list(MethodHandle element, Object value, Walk walk) throws Throwable {
    int start = walk.open(value, BracketedShape.LIST);
    if (start == Walk.REFUSED) {
      return;
    }
    List<?> list = (List<?>) value;
    for (int i = 0; i < list.size(); i++) {
      if (!walk.nextPart(i)) {
        walk.more(BracketedShape.LIST, i, list.size());
        break;
      }
      element.invokeExact((Object) list.get(i), walk);
    }
    walk.close(BracketedShape.LIST, start);
  }

  static void notInlined(MethodHandle[] step, Object value, Walk walk) throws Throwable {
    step[0].invokeExact(value, walk);
  }

  static void anyValue(@Nullable Object value, Walk walk) {
    Values.write(value, walk);
  }

  /** Uses {@code write} if the value is of the class for which that was compiled. */
  static void expectedValue(Class<?> type, MethodHandle write, @Nullable Object value, Walk walk) {
    if (value == null || value.getClass() != type) {
      Values.write(value, walk);
      return;
    }
    int start = walk.writer().length();
    int depth = walk.path().depth();
    try {
      write.invokeExact(value, walk);
    } catch (Throwable failure) {
      walk.failed(failure, start, depth);
    }
  }

  /** A member whose getter may throw. */
  static void guarded(Label label, MethodHandle member, Object owner, Walk walk) {
    if (walk.begin(label)) {
      int start = walk.writer().length();
      int depth = walk.path().depth();
      try {
        member.invokeExact(owner, walk);
      } catch (Throwable failure) {
        walk.failed(failure, start, depth);
      }
    }
  }

  static void member(Label label, boolean value, Walk walk) {
    walk.writer().append(label);
    walk.writer().value(value);
  }

  static void member(Label label, char value, Walk walk) {
    walk.writer().append(label);
    walk.writer().value(value);
  }

  static void member(Label label, long value, Walk walk) {
    walk.writer().append(label);
    walk.writer().value(value);
  }

  static void member(Label label, float value, Walk walk) {
    walk.writer().append(label);
    walk.writer().value(value);
  }

  static void member(Label label, double value, Walk walk) {
    walk.writer().append(label);
    walk.writer().value(value);
  }

  static void member(Label label, @Nullable String value, Walk walk) {
    if (value != null && !walk.isFull()) {
      walk.string(label, value);
    } else if (walk.begin(label)) {
      walk.writer().nullValue();
    }
  }

  static void member(Label label, @Nullable BigDecimal value, Walk walk) {
    if (value != null && value.getClass() == BigDecimal.class && !walk.isFull()) {
      BigNumbers.write(label, value, walk);
    } else if (walk.begin(label)) {
      Values.write(value, walk);
    }
  }

  static void member(Label label, MethodHandle write, @Nullable Object value, Walk walk)
      throws Throwable {
    if (walk.begin(label)) {
      write.invokeExact(value, walk);
    }
  }

  static void secret(Label label, Mask mask, long value, Walk walk) {
    walk.writer().append(label);
    SecretShape.writeLastDigits(value, mask.keepLast(), walk);
  }

  static void secret(Label label, Mask mask, @Nullable Object value, Walk walk) {
    if (walk.begin(label)) {
      SecretShape.write(value, mask, walk);
    }
  }
}
