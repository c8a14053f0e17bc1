package dev.levelled.compiler.internal.plan;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;

/**
 * How to read a property: getters or fields, each applied to the result of the one before. A null
 * on the way gives null, and no members at all give the bean itself.
 */
public record Read(List<Member> path) {
  public Read {
    path = List.copyOf(path);
  }

  /** The type that the last member declares; a path that can end early is never primitive. */
  public Class<?> type() {
    if (path.isEmpty()) {
      return Object.class;
    }
    Member last = path.get(path.size() - 1);
    Class<?> type =
        last instanceof Method getter ? getter.getReturnType() : ((Field) last).getType();
    return path.size() == 1 ? type : MethodType.methodType(type).wrap().returnType();
  }
}
