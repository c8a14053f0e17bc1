package dev.levelled.compiler.internal.bytecode;

import static dev.levelled.compiler.internal.bytecode.Expression.callStatic;
import static dev.levelled.compiler.internal.bytecode.Expression.constant;
import static dev.levelled.compiler.internal.bytecode.Expression.literal;

import dev.levelled.compiler.internal.bytecode.MethodBody.Variable;
import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.FieldExecutor;
import dev.levelled.mapper.internal.execution.IdentityTable;
import dev.levelled.mapper.internal.execution.MappingCall;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PartExecutor;
import dev.levelled.mapper.internal.plan.ClassPair;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the {@link BeanMapper} of a pair. Each part of the plan becomes a small static method,
 * which the JIT compiler inlines:
 *
 * <pre>{@code
 * public Object create(Object source, String mapId, MappingCall call) {
 *   OrderDto target = new OrderDto();
 *   call.remember(source, target, mapId);
 *   call = number$0(source, target, call);
 *   call = items$1(source, target, call);
 *   return target;
 * }
 * }</pre>
 */
public final class MapperWriter {
  private static final MethodType CREATE =
      MethodType.methodType(Object.class, Object.class, String.class, MappingCall.class);
  private static final MethodType FILL =
      MethodType.methodType(void.class, Object.class, Object.class, MappingCall.class);

  /** A part returns the call, since it starts one if it needs one and was given none. */
  private static final MethodType PART = FILL.changeReturnType(MappingCall.class);

  private final PairExecutor pair;
  private final ClassFile file;
  private final List<MethodBody> parts = new ArrayList<>();

  /** A flat pair hardly ever needs a call, and does not count towards its depth. */
  private final boolean flat;

  private MapperWriter(PairExecutor pair) {
    this.pair = pair;
    ClassPair classes = pair.plan().pair();
    file =
        new ClassFile(
            name(classes.source()) + "To" + name(classes.targetClass()), BeanMapper.class);
    flat = pair.isFlat();
  }

  public static BeanMapper write(PairExecutor pair) {
    MapperWriter writer = new MapperWriter(pair);
    pair.parts().forEach(writer::writePart);
    writer.writeCreate();
    writer.writeFill();
    return (BeanMapper) writer.file.instantiate();
  }

  private static String name(Class<?> type) {
    return identifier(type.getName().substring(type.getName().lastIndexOf('.') + 1));
  }

  private static String identifier(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}$]", "_");
  }

  private void writePart(PartExecutor part) {
    String name = part instanceof FieldExecutor field ? field.plan().targetName() : "part";
    MethodBody code = file.staticMethod(identifier(name) + "$" + parts.size(), PART);
    Variable call = code.parameter(2);
    if (part instanceof FieldExecutor field) {
      new FieldWriter(code, field, flat).write();
    } else {
      Expression executor = constant(part, PartExecutor.class);
      code.run(executor.invoke("run", code.parameter(0), code.parameter(1), call));
    }
    code.end(call);
    parts.add(code);
  }

  private void writeFill() {
    MethodBody code = file.publicMethod("fill", FILL);
    callParts(code, code.parameter(1));
    code.end();
  }

  private void writeCreate() {
    MethodBody code = file.publicMethod("create", CREATE);
    Variable source = code.parameter(0);
    Variable mapId = code.parameter(1);
    Variable call = code.parameter(2);
    Expression byExecutor =
        constant(pair, PairExecutor.class).invoke("create", source, mapId, call);
    Constructor<?> constructor = pair.plan().constructor();
    if (constructor == null) {
      code.end(byExecutor);
      return;
    }
    Condition hasCall = call.isNull().not();
    code.when(
        hasCall, () -> code.when(call.invoke("isDeep").isTrue(), () -> code.returning(byExecutor)));

    Variable target = code.let(Accessors.call(constructor));
    Expression bit = literal(IdentityTable.classBit(pair.plan().pair().source()));
    Expression remember = call.invoke("remember", source, bit, target, mapId);
    if (flat) {
      code.when(hasCall, () -> code.run(remember));
      callParts(code, target);
    } else {
      code.assign(call, callStatic(MappingCall.class, "orNew", call));
      code.run(remember);
      code.run(call.invoke("descend"));
      code.attempt(
          () -> callParts(code, target),
          thrown -> {
            code.run(call.invoke("ascend"));
            code.throwing(thrown);
          });
      code.run(call.invoke("ascend"));
    }
    code.end(target);
  }

  /** For both methods, the first parameter is the source and the third is the call. */
  private void callParts(MethodBody code, Variable target) {
    Variable call = code.parameter(2);
    for (MethodBody part : parts) {
      code.assign(call, part.calledWith(code.parameter(0), target, call));
    }
  }
}
