package dev.levelled.internal;

import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.output.Label;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins members into one handle of type {@code (Object, Walk) void}. The JIT compiler treats all
 * that is bound into it as constants, and so makes of it what it would make of a hand-written
 * method: direct field reads, no boxing and no dispatch. A loop over the members is half as slow
 * again.
 */
@SuppressWarnings("UnusedMethod") // The print methods are called through handles.
final class Printers {
  private static final Label NO_LABEL = Label.of("");

  private Printers() {}

  /** Prints {@code opening}, then {@code a=1, b=2}. */
  static MethodHandle of(String opening, List<Member> members) {
    List<MethodHandle> printers = new ArrayList<>();
    for (Member member : members) {
      Label label = Label.of((printers.isEmpty() ? opening : ", ") + member.name() + "=");
      printers.add(
          member.mayThrow()
              ? bind("guarded", Object.class, label, printer(NO_LABEL, member))
              : printer(label, member));
    }
    return printers.isEmpty() ? bind("label", Object.class, Label.of(opening)) : inTurn(printers);
  }

  /** A balanced tree, since each level costs stack until it is compiled. */
  private static MethodHandle inTurn(List<MethodHandle> printers) {
    int half = printers.size() / 2;
    return half == 0
        ? printers.get(0)
        : foldArguments(
            inTurn(printers.subList(half, printers.size())), inTurn(printers.subList(0, half)));
  }

  private static MethodHandle printer(Label label, Member member) {
    Class<?> type = member.getter().type().returnType();
    boolean integral = List.of(byte.class, short.class, int.class, long.class).contains(type);
    MethodHandle print;
    if (member.keepLast() != Member.NOT_SECRET) {
      print = bind("secret", integral ? long.class : Object.class, label, member.keepLast());
    } else if (member.isValue()) {
      print = bind("print", integral ? long.class : type, label);
    } else {
      print = bind("print", Object.class, label, new Site(member.holder()));
    }
    Class<?> taken = print.type().parameterType(0);
    return filterArguments(print, 0, member.getter().asType(methodType(taken, Object.class)));
  }

  /** The method below that takes {@code constants}, a {@code value} and a walk. */
  private static MethodHandle bind(String name, Class<?> value, Object... constants) {
    List<Class<?>> parameters = new ArrayList<>();
    for (Object constant : constants) {
      parameters.add(constant instanceof MethodHandle ? MethodHandle.class : constant.getClass());
    }
    try {
      MethodHandle method =
          MethodHandles.lookup()
              .findStatic(
                  Printers.class,
                  name,
                  methodType(void.class, parameters)
                      .unwrap()
                      .appendParameterTypes(value, Walk.class));
      return insertArguments(method, 0, constants);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("level-api lacks one of its own methods", e);
    }
  }

  private static void label(Label label, @SuppressWarnings("unused") Object source, Walk walk) {
    walk.text().append(label);
  }

  private static void guarded(Label label, MethodHandle printer, Object source, Walk walk) {
    if (walk.begin(label)) {
      int start = walk.text().length();
      int depth = walk.path().depth();
      try {
        printer.invokeExact(source, walk);
      } catch (Throwable failure) {
        walk.failed(failure, start, depth);
      }
    }
  }

  private static void print(Label label, boolean value, Walk walk) {
    walk.text().append(label);
    walk.text().append(value);
  }

  private static void print(Label label, char value, Walk walk) {
    walk.text().append(label);
    walk.text().appendEscaped(value);
  }

  private static void print(Label label, long value, Walk walk) {
    walk.text().append(label);
    walk.text().append(value);
  }

  private static void print(Label label, float value, Walk walk) {
    walk.text().append(label);
    walk.text().append(value);
  }

  private static void print(Label label, double value, Walk walk) {
    walk.text().append(label);
    walk.text().append(value);
  }

  private static void print(Label label, @Nullable String value, Walk walk) {
    if (walk.begin(label)) {
      walk.string(value == null ? "null" : value);
    }
  }

  private static void print(Label label, @Nullable BigDecimal value, Walk walk) {
    if (!walk.begin(label)) {
      return;
    }
    if (value != null && value.getClass() == BigDecimal.class) {
      walk.ascii(value.toString());
    } else {
      walk.value(value);
    }
  }

  private static void print(Label label, Site site, @Nullable Object value, Walk walk) {
    if (walk.begin(label)) {
      walk.value(value, site.shapeOf(value));
    }
  }

  private static void secret(Label label, int keepLast, long value, Walk walk) {
    walk.text().append(label);
    SecretShape.mask(walk.text().scratch().append(value), keepLast, walk);
  }

  private static void secret(Label label, int keepLast, @Nullable Object value, Walk walk) {
    if (walk.begin(label)) {
      SecretShape.maskAny(value, keepLast, walk);
    }
  }
}
