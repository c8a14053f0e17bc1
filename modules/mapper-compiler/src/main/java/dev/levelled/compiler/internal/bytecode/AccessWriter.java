package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.NULL;
import static dev.levelled.compiler.internal.bytecode.Expression.callStatic;
import static dev.levelled.compiler.internal.bytecode.Expression.constant;
import static dev.levelled.compiler.internal.bytecode.Expression.literal;

import dev.levelled.compiler.internal.bytecode.MethodBody.Variable;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.PropertyAccess;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the reading and writing of one field as direct calls, as {@link PropertyAccess} does them
 * by reflection. What is rare, or must fail, is left to the field's executor.
 */
final class AccessWriter {
  private final MethodBody code;
  private final FieldExecutor field;
  private final FieldPlan plan;
  private final Expression executor;
  private final Variable source;
  private final Variable target;

  AccessWriter(MethodBody code, FieldExecutor field, Variable source, Variable target) {
    this.code = code;
    this.field = field;
    this.source = source;
    this.target = target;
    plan = field.plan();
    executor = constant(field, FieldExecutor.class);
  }

  Variable readSource() {
    Access side = plan.source();
    return isDirect(side) ? read(side, source) : code.let(executor.invoke("read", source));
  }

  /** Reads what the target's side holds. */
  Variable readExisting() {
    Access side = plan.target().whole();
    return isDirect(side) ? read(side, target) : code.let(executor.invoke("existing", target));
  }

  private static boolean isDirect(Access side) {
    if (side instanceof Access.Entry entry) {
      return isDirect(entry.holder()) && takesKey(entry.getter()) && takesKey(entry.setter());
    }
    return side instanceof Access.Path || side instanceof Access.Self;
  }

  private static boolean takesKey(@Nullable Method method) {
    return method == null || method.getParameterTypes()[0].isAssignableFrom(String.class);
  }

  private Variable read(Access side, Variable bean) {
    if (side instanceof Access.Path path) {
      Variable value = code.let(read(path.steps().get(0), bean));
      for (Access.Step step : path.steps().subList(1, path.steps().size())) {
        replaceUnlessNull(value, read(step, value));
      }
      return value;
    } else if (side instanceof Access.Entry entry && entry.getter() != null) {
      Variable value = read(entry.holder(), bean);
      replaceUnlessNull(value, Accessors.call(entry.getter(), value, literal(entry.key())).boxed());
      return value;
    }
    return code.let(side instanceof Access.Self ? bean : NULL);
  }

  private void replaceUnlessNull(Variable value, Expression next) {
    code.when(value.isNull().not(), () -> code.assign(value, next));
  }

  private static Expression read(Access.Step step, Variable owner) {
    Expression value = step.getter() == null ? NULL : Accessors.call(step.getter(), owner).boxed();
    if (step.index() >= 0) {
      value = callStatic(PropertyPath.class, "elementAt", value, literal(step.index()));
    }
    if (step.wrapped()) {
      value = callStatic(Optionals.class, "unwrap", value);
    }
    return step.unproxied() ? callStatic(Proxies.class, "entityOf", value) : value;
  }

  /** Writes the value to the target's side. */
  void write(Variable value) {
    Label rare = code.newLabel();
    Label done = code.newLabel();
    Access side = plan.target();
    if (side instanceof Access.Path path) {
      writePath(path, value, rare, done);
    } else if (side instanceof Access.Entry entry && entry.setter() != null && isDirect(entry)) {
      writeEntry(entry, entry.setter(), value, rare);
    } else if (side instanceof Access.Drafted drafted
        && drafted.position() >= 0
        && plan.pair().filling() == ClassPair.Filling.DRAFT) {
      code.run(target.cast(TargetDraft.class).invoke("set", literal(drafted.position()), value));
    } else {
      code.goTo(rare);
    }
    code.goTo(done);
    code.mark(rare);
    code.run(executor.invoke("write", value, target));
    code.mark(done);
  }

  private void writeEntry(Access.Entry entry, Method setter, Variable value, Label rare) {
    if (!(entry.holder() instanceof Access.Self)) {
      code.jumpIf(value.isInstanceOf(Map.class), rare);
    }
    Variable holder = read(entry.holder(), target);
    code.jumpIf(holder.isNull(), rare);
    Expression argument = argument(value, setter.getParameterTypes()[1], rare);
    code.run(Accessors.call(setter, holder, literal(entry.key()), argument));
  }

  private void writePath(Access.Path path, Variable value, Label rare, Label done) {
    Variable owner = target;
    for (Access.Step step : path.steps().subList(0, path.steps().size() - 1)) {
      owner = readOrCreate(step, owner);
    }
    Access.Step last = path.last();
    if (last.index() >= 0) {
      writeElement(last, owner, value, rare);
      return;
    }
    if (last.declared().isPrimitive()) {
      code.jumpIf(value.isNull(), done);
    }
    Member getter = last.getter();
    Member setter = last.setter();
    if (getter != null
        && (path.guarded() || setter == null)
        && !Members.readClass(getter).isPrimitive()) {
      // As in Dozer, a getter that throws does not hold the value.
      Condition holdsValue = Accessors.bareCall(getter, owner).isSameAs(value);
      code.attempt(() -> code.jumpIf(holdsValue, done), ignored -> {});
    }
    if (setter == null) {
      code.goTo(rare);
    } else {
      code.run(Accessors.call(setter, owner, argument(value, Members.writeClass(setter), rare)));
    }
  }

  private void writeElement(Access.Step step, Variable owner, Variable value, Label rare) {
    if (step.getter() instanceof Method getter
        && step.setter() instanceof Method setter
        && Members.writeClass(setter).isAssignableFrom(step.declared())) {
      Variable old = code.let(Accessors.call(getter, owner));
      Expression type = literal(step.declared());
      Expression changed =
          callStatic(Containers.class, "withElement", type, old, literal(step.index()), value);
      code.run(Accessors.call(setter, owner, code.let(changed)));
    } else {
      code.goTo(rare);
    }
  }

  private Variable readOrCreate(Access.Step step, Variable owner) {
    Variable next = code.let(read(step, owner));
    code.when(next.isNull(), () -> code.assign(next, create(step, owner)));
    return next;
  }

  private Expression create(Access.Step step, Variable owner) {
    if (step.constructor() != null && step.setter() != null && step.index() < 0) {
      code.run(Accessors.call(step.setter(), owner, code.let(Accessors.call(step.constructor()))));
      return callStatic(PropertyAccess.class, "requireKept", read(step, owner));
    }
    return constant(field.properties(), PropertyAccess.class)
        .invoke(
            "createMissing",
            constant(plan, FieldPlan.class),
            constant(step, Access.Step.class),
            owner);
  }

  /** The value as a setter takes it. Any other is rare: reflection widens it, or refuses it. */
  private Expression argument(Variable value, Class<?> type, Label rare) {
    Condition misfit = value.isInstanceOf(Types.boxed(type)).not();
    if (type.isPrimitive()) {
      code.jumpIf(misfit, rare);
      return value.unboxed(type);
    } else if (type != Object.class) {
      code.when(value.isNull().not(), () -> code.jumpIf(misfit, rare));
    }
    return value;
  }
}
