package dev.levelled.internal.shape;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins members into one handle of type {@code (Object, Walk) void}. The JIT compiler treats all
 * that is bound into it as constants, and so makes of it what it would make of a hand-written
 * method: direct field reads, no boxing and no dispatch.
 */
@SuppressWarnings("UnusedMethod") // The write methods are called through handles.
final class CompiledMembers {
  private static final Label NO_LABEL = Label.of("");

  private CompiledMembers() {}

  /** Writes {@code opening}, then one or more members such as {@code a=1, b=2}. */
  static MethodHandle of(
      List<Member> members, List<String> labels, String opening, String separator)
      throws ReflectiveOperationException {
    List<MethodHandle> writers = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Label label = Label.of((i == 0 ? opening : separator) + labels.get(i));
      writers.add(
          member.getter().mayThrow()
              ? bind("guarded", Object.class, label, writer(NO_LABEL, member))
              : writer(label, member));
    }
    return inTurn(writers);
  }

  /** A balanced tree, since each level costs stack until it is compiled. */
  private static MethodHandle inTurn(List<MethodHandle> writers) {
    int half = writers.size() / 2;
    return half == 0
        ? writers.get(0)
        : MethodHandles.foldArguments(
            inTurn(writers.subList(half, writers.size())), inTurn(writers.subList(0, half)));
  }

  private static MethodHandle writer(Label label, Member member)
      throws ReflectiveOperationException {
    Class<?> type = member.getter().type();
    boolean whole = List.of(byte.class, short.class, int.class, long.class).contains(type);
    Mask mask = member.mask();
    MethodHandle write;
    if (mask != null) {
      write = bind("secret", whole && !mask.token() ? long.class : Object.class, label, mask);
    } else if (member.isSimpleValue()) {
      write = bind("write", whole ? long.class : type, label);
    } else {
      write = bind("write", Object.class, label, new FirstShapeSeen(member.holder()));
    }
    Class<?> taken = write.type().parameterType(0);
    return MethodHandles.filterArguments(
        write, 0, member.getter().handle().asType(methodType(taken, Object.class)));
  }

  /** The method below that takes {@code constants}, a {@code value} and a walk. */
  private static MethodHandle bind(String name, Class<?> value, Object... constants)
      throws ReflectiveOperationException {
    List<Class<?>> parameters = new ArrayList<>();
    for (Object constant : constants) {
      parameters.add(constant instanceof MethodHandle ? MethodHandle.class : constant.getClass());
    }
    MethodHandle method =
        MethodHandles.lookup()
            .findStatic(
                CompiledMembers.class,
                name,
                methodType(void.class, parameters).appendParameterTypes(value, Walk.class));
    return MethodHandles.insertArguments(method, 0, constants);
  }

  private static void guarded(Label label, MethodHandle writer, Object source, Walk walk) {
    if (walk.begin(label)) {
      int start = walk.buffer().length();
      int depth = walk.path().depth();
      try {
        writer.invokeExact(source, walk);
      } catch (Throwable failure) {
        walk.failed(failure, start, depth);
      }
    }
  }

  private static void write(Label label, boolean value, Walk walk) {
    walk.buffer().append(label);
    walk.writer().value(value);
  }

  private static void write(Label label, char value, Walk walk) {
    walk.buffer().append(label);
    walk.writer().value(value);
  }

  private static void write(Label label, long value, Walk walk) {
    walk.buffer().append(label);
    walk.writer().value(value);
  }

  private static void write(Label label, float value, Walk walk) {
    walk.buffer().append(label);
    walk.writer().value(value);
  }

  private static void write(Label label, double value, Walk walk) {
    walk.buffer().append(label);
    walk.writer().value(value);
  }

  private static void write(Label label, @Nullable String value, Walk walk) {
    if (!walk.begin(label)) {
      return;
    }
    if (value == null) {
      walk.writer().nullValue();
    } else {
      walk.string(value);
    }
  }

  private static void write(Label label, @Nullable BigDecimal value, Walk walk) {
    if (!walk.begin(label)) {
      return;
    }
    if (value != null && value.getClass() == BigDecimal.class) {
      walk.number(value.toString());
    } else {
      Values.write(value, walk);
    }
  }

  private static void write(Label label, FirstShapeSeen seen, @Nullable Object value, Walk walk) {
    if (walk.begin(label)) {
      Values.write(value, seen.shapeOf(value), walk);
    }
  }

  private static void secret(Label label, Mask mask, long value, Walk walk) {
    walk.buffer().append(label);
    SecretShape.writeLastDigits(value, mask.keepLast(), walk);
  }

  private static void secret(Label label, Mask mask, @Nullable Object value, Walk walk) {
    if (walk.begin(label)) {
      SecretShape.write(value, mask, walk);
    }
  }
}
