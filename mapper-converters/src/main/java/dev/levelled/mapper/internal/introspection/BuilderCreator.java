package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Constructs a class through its builder, so that unmapped fields keep the builder's defaults. */
final class BuilderCreator extends Creator {
  /** The builder's method for one parameter. Lombok's {@code @Singular} methods refuse null. */
  private record Step(Method method, boolean takesNull) {}

  private final Method start;
  private final List<Step> steps;
  private final Method finish;

  private BuilderCreator(
      Class<?> type, List<Parameter> parameters, Method start, List<Step> steps, Method finish) {
    super(type, parameters);
    this.start = start;
    this.steps = steps;
    this.finish = finish;
    start.trySetAccessible();
    steps.forEach(step -> step.method().trySetAccessible());
    finish.trySetAccessible();
  }

  /** Looks for a static method whose result has a {@code build()} that gives the class. */
  static @Nullable Creator find(Class<?> type, List<Field> fields) {
    List<Method> methods = new ArrayList<>(List.of(type.getDeclaredMethods()));
    methods.sort(
        Comparator.comparing((Method method) -> !method.getName().equals("builder"))
            .thenComparing(Method::getName));
    for (Method start : methods) {
      if (Modifier.isStatic(start.getModifiers()) && start.getParameterCount() == 0) {
        Optional<Method> finish =
            BeanType.publicMethods(start.getReturnType(), "build", 0)
                .filter(method -> type.isAssignableFrom(method.getReturnType()))
                .findFirst();
        if (finish.isPresent()) {
          return of(type, fields, start, finish.get());
        }
      }
    }
    return null;
  }

  private static @Nullable Creator of(
      Class<?> type, List<Field> fields, Method start, Method finish) {
    Class<?> builder = start.getReturnType();
    List<Parameter> parameters = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (Field field : fields) {
      String suffix = StringUtils.capitalize(field.getName());
      Stream.of(field.getName(), "set" + suffix, "with" + suffix)
          .flatMap(name -> BeanType.publicMethods(builder, name, 1))
          .min(Comparator.comparing(method -> !takes(method, field)))
          .ifPresent(
              method -> {
                Type taken =
                    takes(method, field)
                        ? field.getGenericType()
                        : method.getGenericParameterTypes()[0];
                boolean singular =
                    BeanType.publicMethods(builder, "clear" + suffix, 0).findAny().isPresent();
                parameters.add(
                    new Parameter(BeanType.propertyName(field), Types.resolve(taken, type)));
                steps.add(
                    new Step(method, !singular && !method.getParameterTypes()[0].isPrimitive()));
              });
    }
    return steps.isEmpty()
        ? null
        : new BuilderCreator(type, parameters, start, List.copyOf(steps), finish);
  }

  private static boolean takes(Method method, Field field) {
    return method.getParameterTypes()[0].isAssignableFrom(field.getType());
  }

  @Override
  Object construct(@Nullable Object[] arguments) throws ReflectiveOperationException {
    Object builder = start.invoke(null);
    for (int i = 0; i < arguments.length; i++) {
      Step step = steps.get(i);
      if (arguments[i] == null ? step.takesNull() : !isAbsent(arguments[i])) {
        Object next = step.method().invoke(builder, arguments[i]);
        builder = start.getReturnType().isInstance(next) ? next : builder;
      }
    }
    return finish.invoke(builder);
  }
}
