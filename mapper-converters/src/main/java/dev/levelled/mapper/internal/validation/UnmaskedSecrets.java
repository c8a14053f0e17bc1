package dev.levelled.mapper.internal.validation;

import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Secrets;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.planning.Planner;
import org.jspecify.annotations.Nullable;

/** Finds a value that logging hides in the source, but would print from the field's target. */
final class UnmaskedSecrets {
  private UnmaskedSecrets() {}

  static @Nullable Finding in(FieldPlan field, Planner planner) {
    boolean secret = field.source().passes(Secrets::isSecret);
    // A bean is usually omitted for its size or for a cycle, and hides its own secrets anyway.
    boolean omitted =
        field.source().passes(Secrets::isOmitted)
            && !Types.mentions(field.source().type(), Creator::isPlain);
    if (!(secret || omitted) || isHidden(field.target()) || planner.ignoresSource(field.origin())) {
      return null;
    }
    return new Finding(
        secret ? Finding.Kind.UNMASKED_SECRET : Finding.Kind.ADVICE,
        field.origin(),
        "%s is %s, but is mapped into %s, which a log would show. Make that @Secret or @Omit, or name it in a <field-exclude>."
            .formatted(Finding.source(field), secret ? "@Secret" : "@Omit", Finding.target(field)));
  }

  private static boolean isHidden(Access target) {
    Access whole = target instanceof Access.Entry entry ? entry.holder() : target;
    return target.passes(Secrets::isHidden) || Secrets.isSecret(Types.raw(whole.type()));
  }
}
