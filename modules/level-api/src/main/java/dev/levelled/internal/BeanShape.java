package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Renderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code Order(id=7, status=PAID)}: an annotated class. An enum is {@code Status.PAID(code=1)}. */
final class BeanShape extends Shape {
  /** A member with all the text that comes before its value, so that one copy prints it. */
  private record Step(String label, Renderer renderer, int index) {}

  private final String name;
  private final boolean isEnum;
  private final List<Member> members;
  private final Step[][] stepsByDetail;

  BeanShape(Class<?> type, List<Member> members) {
    this.name = ClassNames.nested(type);
    this.isEnum = type.isEnum();
    this.members = List.copyOf(members);
    this.stepsByDetail =
        Arrays.stream(LevelOfDetail.values()).map(this::stepsAt).toArray(Step[][]::new);
  }

  private Step[] stepsAt(LevelOfDetail detail) {
    List<Step> steps = new ArrayList<>();
    for (Member member : members) {
      if (member.detail().compareTo(detail) <= 0) {
        String before = !steps.isEmpty() ? ", " : isEnum ? "(" : name + "(";
        steps.add(new Step(before + member.name() + "=", member.renderer(), member.index()));
      }
    }
    return steps.toArray(Step[]::new);
  }

  List<Member> members() {
    return members;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // An EnumMap costs a type check on every object printed.
  void render(Object value, Walk walk) {
    Text text = walk.text();
    Step[] steps = stepsByDetail[walk.detail().ordinal()];
    if (isEnum) {
      text.append(name);
      text.append('.');
      text.append(((Enum<?>) value).name());
      if (steps.length == 0) {
        return;
      }
    }
    String instead = steps.length == 0 ? "" : walk.enter(value);
    if (instead == null) {
      renderSteps(value, steps, walk);
      walk.leave();
    } else {
      text.append(isEnum ? "" : name);
      text.append('(');
      text.append(instead);
    }
    text.append(')');
  }

  private static void renderSteps(Object value, Step[] steps, Walk walk) {
    Text text = walk.text();
    int depth = walk.path().depth();
    for (Step step : steps) {
      if (walk.isFull()) {
        return;
      }
      text.append(step.label);
      int start = text.length();
      try {
        step.renderer.write(value, step.index, walk);
      } catch (Throwable failure) {
        walk.failed(failure, start, depth);
      }
    }
  }

  @Override
  Stream<Class<?>> companions() {
    return members.stream().map(member -> member.renderer().getClass());
  }

  @Override
  boolean isLevelled() {
    return true;
  }
}
