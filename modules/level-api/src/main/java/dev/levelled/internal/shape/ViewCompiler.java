package dev.levelled.internal.shape;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.introspection.LoaderLifetimes;
import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Writer;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins {@link CompiledSteps} into one handle of type {@code (Object, Walk) void} that writes a
 * view. The JIT compiler treats all that is bound into it as constants, and so makes of it what it
 * would make of a hand-written method: direct field reads, no boxing and no dispatch.
 *
 * <p>An example object says which classes the members are likely to hold. Their own steps are bound
 * in behind a check of the class, so the example affects speed and never the result.
 */
final class ViewCompiler {
  /** Enough for an order, its list and the lines in it. The JIT would inline no deeper. */
  private static final int NESTED_LEVELS = 2;

  /** The JIT stops inlining in a method much larger, so more members are split among handles. */
  private static final int MEMBERS_PER_HANDLE = 8;

  private final Walk walk;
  private final Class<?> holder;

  /** How many members the handle that is being made has so far. */
  private int members;

  private ViewCompiler(Walk walk, Class<?> holder) {
    this.walk = walk;
    this.holder = holder;
  }

  /** Compiles a view that has members, for the format of {@code walk}. Runs no user code. */
  static ViewWriter compile(MemberView view, Object example, Walk walk)
      throws ReflectiveOperationException {
    Class<?> holder = view.members.get(view.members.size() - 1).holder();
    return ViewWriter.of(new ViewCompiler(walk, holder).object(view, example, NESTED_LEVELS));
  }

  private MethodHandle object(MemberView view, Object example, int levels)
      throws ReflectiveOperationException {
    Writer writer = walk.writer();
    members += view.members.size();
    List<MethodHandle> steps = new ArrayList<>();
    for (int i = 0; i < view.members.size(); i++) {
      Member member = view.members.get(i);
      String before = i == 0 ? writer.opening(view.brackets) : writer.separatorText();
      Label label = Label.of(before + view.labels.get(i).text());
      steps.add(
          member.getter().mayThrow()
              ? step("guarded", Object.class, label, member(Label.NONE, member, null, levels))
              : member(label, member, exampleOf(member, example), levels));
    }
    return step(view.flat ? "flatObject" : "object", Object.class, view.brackets, inTurn(steps));
  }

  private MethodHandle member(Label label, Member member, @Nullable Object example, int levels)
      throws ReflectiveOperationException {
    Class<?> type = member.getter().type();
    boolean whole = List.of(byte.class, short.class, int.class, long.class).contains(type);
    Mask mask = member.mask();
    MethodHandle write;
    if (mask != null) {
      write = step("secret", whole && !mask.token() ? long.class : Object.class, label, mask);
    } else if (member.isSimpleValue()) {
      write = step("member", whole ? long.class : type, label);
    } else {
      write = step("member", Object.class, label, valueLike(example, levels));
    }
    Class<?> taken = write.type().parameterType(0);
    return MethodHandles.filterArguments(
        write, 0, member.getter().handle().asType(methodType(taken, Object.class)));
  }

  /** Writes any value, and those of the class of {@code example} quickest. */
  private MethodHandle valueLike(@Nullable Object example, int levels)
      throws ReflectiveOperationException {
    Shape shape = example == null || example instanceof String ? null : bindableShape(example);
    if (example == null || shape == null) {
      return step("anyValue", Object.class);
    }
    MemberView view = shape.viewFor(walk);
    MethodHandle write;
    if (levels > 0
        && view != null
        && !view.isEmpty()
        && members + view.members.size() <= MEMBERS_PER_HANDLE) {
      write = object(view, example, levels - 1);
    } else if (levels > 0 && shape instanceof CollectionShape list && list.isIndexed()) {
      Object[] first = ((List<?>) example).stream().limit(1).toArray();
      MethodHandle element =
          new ViewCompiler(walk, holder).valueLike(first.length == 0 ? null : first[0], levels - 1);
      write = apart(step("list", Object.class, element));
    } else {
      write =
          MethodHandles.lookup()
              .findVirtual(Shape.class, "write", methodType(void.class, Object.class, Walk.class))
              .bindTo(shape);
    }
    return step("expectedValue", Object.class, example.getClass(), write);
  }

  /** The shape of {@code example}, unless referring to it could keep a class loader alive. */
  private @Nullable Shape bindableShape(Object example) {
    try {
      Shape shape = Shapes.of(example.getClass());
      return LoaderLifetimes.keepsAlive(holder, example.getClass())
              && LoaderLifetimes.keepsAlive(holder, shape.companions())
          ? shape
          : null;
    } catch (RuntimeException | LinkageError e) {
      return null; // The walk asks again, and marks the failure in the value's place.
    }
  }

  private static @Nullable Object exampleOf(Member member, Object owner) {
    try {
      return member.getter().get(owner);
    } catch (Throwable failure) {
      return null;
    }
  }

  /** A balanced tree, since each level costs stack until it is compiled. */
  private static MethodHandle inTurn(List<MethodHandle> steps) throws ReflectiveOperationException {
    int half = steps.size() / 2;
    if (half == 0) {
      return steps.get(0);
    }
    MethodHandle first = inTurn(steps.subList(0, half));
    MethodHandle second = inTurn(steps.subList(half, steps.size()));
    return MethodHandles.foldArguments(
        steps.size() > MEMBERS_PER_HANDLE ? apart(second) : second, first);
  }

  /** The same step, hidden in an array so that the JIT compiles it as a method of its own. */
  private static MethodHandle apart(MethodHandle step) throws ReflectiveOperationException {
    return step("apart", Object.class, (Object) new ViewWriter[] {ViewWriter.of(step)});
  }

  /**
   * The step that takes {@code constants}, a {@code value} and a walk, with the constants bound.
   */
  private static MethodHandle step(String name, Class<?> value, Object... constants)
      throws ReflectiveOperationException {
    List<Class<?>> parameters = new ArrayList<>();
    for (Object constant : constants) {
      parameters.add(constant instanceof MethodHandle ? MethodHandle.class : constant.getClass());
    }
    MethodHandle step =
        MethodHandles.lookup()
            .findStatic(
                CompiledSteps.class,
                name,
                methodType(void.class, parameters).appendParameterTypes(value, Walk.class));
    return MethodHandles.insertArguments(step, 0, constants);
  }
}
