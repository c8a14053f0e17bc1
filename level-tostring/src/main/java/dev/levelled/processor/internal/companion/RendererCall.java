package dev.levelled.processor.internal.companion;

import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.Model.Inherited;
import dev.levelled.processor.internal.model.Model.Printed;
import dev.levelled.spi.Renderer;
import java.util.ArrayList;
import java.util.List;

/**
 * One call that a companion makes on its {@link Renderer}. The user's classes are named in strings
 * only, so no access modifier, deprecation or type parameter of theirs can make a companion fail.
 *
 * @param arguments strings, numbers, booleans and details
 */
record RendererCall(String method, List<Object> arguments) {

  /** The method that masks the member of the call before it. */
  static final String SECRET = "secret";

  /** All the calls of a companion, in order. */
  static List<RendererCall> allOf(Model model) {
    List<RendererCall> calls = new ArrayList<>();
    if (model.dataClass() != null) {
      calls.add(call("dataClass", model.dataClass().showsSuperclass()));
      if (model.dataClass().namesSubclasses()) {
        calls.add(call("namesSubclasses"));
      }
    }
    for (Inherited member : model.inherited()) {
      calls.add(call("inherited", member.name(), member.detail()));
    }
    for (Printed member : model.printed()) {
      calls.add(adding(member));
      if (member.keepLast() != null) {
        calls.add(call(SECRET, member.keepLast()));
      }
    }
    if (model.replacesToString()) {
      calls.add(call("replacesToString"));
    }
    calls.add(call("register"));
    return calls;
  }

  private static RendererCall adding(Printed member) {
    if (!member.name().equals(member.declaredAs())) {
      return call("property", member.owner(), member.declaredAs(), member.name(), member.detail());
    }
    String method =
        switch (member.kind()) {
          case FIELD -> "field";
          case LAZY_FIELD -> "lazyField";
          case METHOD -> "method";
        };
    return call(method, member.owner(), member.name(), member.detail());
  }

  private static RendererCall call(String method, Object... arguments) {
    return new RendererCall(method, List.of(arguments));
  }
}
