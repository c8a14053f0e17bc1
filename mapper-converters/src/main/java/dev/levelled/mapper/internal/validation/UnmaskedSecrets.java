package dev.levelled.mapper.internal.validation;

import dev.levelled.mapper.internal.introspection.Secrets;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.Planner;
import org.jspecify.annotations.Nullable;

/** Finds a {@code @Secret} value that a field copies to where logging would print it. */
final class UnmaskedSecrets {
  private UnmaskedSecrets() {}

  static @Nullable Finding in(FieldPlan field, Planner planner) {
    if (!field.source().isSecret() || isHidden(field.target()) || isConstant(field, planner)) {
      return null;
    }
    String source = Types.name(field.pair().source()) + "." + field.sourceName();
    String target = Types.name(field.pair().targetClass()) + "." + field.targetName();
    return new Finding(
        Finding.Kind.UNMASKED_SECRET,
        field.origin(),
        source
            + " is @Secret, but is mapped into "
            + target
            + ", which a log would show. Make that @Secret or @Omit, or name it in a"
            + " <field-exclude>.");
  }

  private static boolean isConstant(FieldPlan field, Planner planner) {
    return planner
                .model()
                .context()
                .getCustomConvertersWithId()
                .get(field.origin().getCustomConverterId())
            instanceof ConverterRule.Source converter
        && converter.ignoresValue();
  }

  private static boolean isHidden(Access target) {
    if (target instanceof Access.Path path) {
      return path.steps().stream().anyMatch(step -> Secrets.isHidden(step.owner(), step.name()));
    } else if (target instanceof Access.Drafted drafted) {
      return drafted.path().steps().stream()
          .anyMatch(step -> Secrets.isHidden(step.owner(), step.property().name()));
    } else if (target instanceof Access.Entry entry) {
      return isHidden(entry.holder());
    }
    return Secrets.isSecret(Types.raw(target.type()));
  }
}
