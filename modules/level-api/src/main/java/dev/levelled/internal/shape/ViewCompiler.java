package dev.levelled.internal.shape;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.introspection.LoaderLifetimes;
import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a busy {@link MemberView} as fast as a hand-written {@code toString()}.
 *
 * <p>A <em>step</em> is a method handle of type {@code (Object, Walk) void}: a method of {@link
 * CompiledSteps} whose leading arguments, such as a label, are already bound. This class makes a
 * step for each member and joins them into one. The JIT treats all that is bound as constants, so
 * the result reads fields directly, with no boxing and no dispatch.
 *
 * <p>The object that is being printed serves as an <em>example</em> of what the members hold. If
 * its {@code customer} is a {@code Customer}, that class's steps are joined in too, behind a check
 * of the value's class. So the example affects the speed and never the text. Written out as code,
 * the steps for an order are:
 *
 * <pre>{@code
 * object(brackets, order) {
 *   member("Order(id=", order.id)
 *   member(", customer=", order.customer) {
 *     expectedValue(Customer.class, customer) {
 *       object(brackets, customer) { member("Customer(name=", customer.name) }
 *     }
 *   }
 * }
 * }</pre>
 */
final class ViewCompiler {
  /** Enough for an order, its list and the lines in it. The JIT would inline no deeper. */
  private static final int NESTED_LEVELS = 2;

  /** The JIT stops inlining in a method much larger, so more members are split among handles. */
  private static final int MEMBERS_PER_HANDLE = 8;

  private static final Set<Class<?>> WHOLE_NUMBERS =
      Set.of(byte.class, short.class, int.class, long.class);

  private final Walk walk;

  /** The class whose view is compiled. The result lives as long as it does. */
  private final Class<?> compiledClass;

  private int membersInThisHandle;

  private ViewCompiler(Walk walk, Class<?> compiledClass) {
    this.walk = walk;
    this.compiledClass = compiledClass;
  }

  /** Compiles a view that has members, for the format of {@code walk}. Runs no user code. */
  static MethodHandle compile(MemberView view, Object example, Walk walk)
      throws ReflectiveOperationException {
    return new ViewCompiler(walk, view.shape.type).objectStep(view, example, NESTED_LEVELS);
  }

  /** The step that writes an object's brackets and all the members of {@code view}. */
  private MethodHandle objectStep(MemberView view, Object example, int levelsLeft)
      throws ReflectiveOperationException {
    Brackets brackets = view.shape.brackets;
    membersInThisHandle += view.members.size();
    List<MethodHandle> steps = new ArrayList<>();
    for (int i = 0; i < view.members.size(); i++) {
      Member member = view.members.get(i);
      String before = i == 0 ? walk.format().opening(brackets) : walk.format().separator();
      Label label = Label.of(before + view.labels.get(i).text());
      if (member.getter().mayThrow()) { // It runs user code, so it is not asked for an example.
        MethodHandle unlabelled = memberStep(Label.NONE, member, null, levelsLeft);
        steps.add(step("guarded", Object.class, label, unlabelled));
      } else {
        steps.add(memberStep(label, member, valueOf(member, example), levelsLeft));
      }
    }
    return step("object", Object.class, brackets, inSequence(steps));
  }

  /** The step that reads one member from its owner, and writes its label and value. */
  private MethodHandle memberStep(
      Label label, Member member, @Nullable Object example, int levelsLeft)
      throws ReflectiveOperationException {
    Class<?> type = member.getter().type();
    boolean isWhole = WHOLE_NUMBERS.contains(type);
    Mask mask = member.mask();
    MethodHandle write;
    if (mask != null) {
      write = step("secret", isWhole && !mask.token() ? long.class : Object.class, label, mask);
    } else if (member.isSimpleValue()) {
      write = step("member", isWhole ? long.class : type, label);
    } else {
      write = step("member", Object.class, label, valueStep(example, levelsLeft));
    }
    Class<?> taken = write.type().parameterType(0);
    return MethodHandles.filterArguments(
        write, 0, member.getter().handle().asType(methodType(taken, Object.class)));
  }

  /** The step that writes any value, and is quickest for the class of {@code example}. */
  private MethodHandle valueStep(@Nullable Object example, int levelsLeft)
      throws ReflectiveOperationException {
    Shape shape = example == null || example instanceof String ? null : bindableShape(example);
    if (example == null || shape == null) {
      return step("anyValue", Object.class);
    }
    MemberView view = shape.soleView(walk);
    MethodHandle write;
    if (levelsLeft > 0 && view != null && fitsInThisHandle(view)) {
      write = objectStep(view, example, levelsLeft - 1);
    } else if (levelsLeft > 0 && shape instanceof CollectionShape list && list.isIndexed()) {
      write = listStep((List<?>) example, levelsLeft - 1);
    } else {
      write =
          MethodHandles.lookup()
              .findVirtual(Shape.class, "write", methodType(void.class, Object.class, Walk.class))
              .bindTo(shape);
    }
    return step("expectedValue", Object.class, example.getClass(), write);
  }

  private boolean fitsInThisHandle(MemberView view) {
    return !view.members.isEmpty()
        && membersInThisHandle + view.members.size() <= MEMBERS_PER_HANDLE;
  }

  /** The step that writes a list, and is quickest for the class of the example's first element. */
  private MethodHandle listStep(List<?> example, int levelsLeft)
      throws ReflectiveOperationException {
    Object[] first = example.stream().limit(1).toArray();
    MethodHandle element =
        new ViewCompiler(walk, compiledClass)
            .valueStep(first.length == 0 ? null : first[0], levelsLeft);
    return notInlined(step("list", Object.class, element));
  }

  /** The shape of {@code example}, unless referring to it could keep a class loader alive. */
  private @Nullable Shape bindableShape(Object example) {
    try {
      Class<?> type = example.getClass();
      return LoaderLifetimes.keepsAlive(compiledClass, type) ? Shapes.of(type) : null;
    } catch (RuntimeException | LinkageError e) {
      return null; // The walk asks again, and marks the failure in the value's place.
    }
  }

  private static @Nullable Object valueOf(Member member, Object owner) {
    try {
      return member.getter().get(owner);
    } catch (Throwable failure) {
      return null;
    }
  }

  /** Joins steps as a balanced tree, since a long chain would need a deep stack to run. */
  private static MethodHandle inSequence(List<MethodHandle> steps)
      throws ReflectiveOperationException {
    int half = steps.size() / 2;
    if (half == 0) {
      return steps.get(0);
    }
    MethodHandle first = inSequence(steps.subList(0, half));
    MethodHandle second = inSequence(steps.subList(half, steps.size()));
    return MethodHandles.foldArguments(
        steps.size() > MEMBERS_PER_HANDLE ? notInlined(second) : second, first);
  }

  /** The same step as a method of its own: the JIT takes no array's element for a constant. */
  private static MethodHandle notInlined(MethodHandle step) throws ReflectiveOperationException {
    return step("notInlined", Object.class, (Object) new MethodHandle[] {step});
  }

  /**
   * Finds the method {@code name(constants..., value, Walk)} of {@link CompiledSteps}, and binds
   * the constants.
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
