package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where values go: a field, or a place inside the field's value. What happens to a value there
 * depends on its runtime class alone.
 *
 * @param options the field whose hints, date format and other options apply
 * @param type what the result must fit
 * @param generic whether there is no result of Dozer's to keep; see {@link FieldPlan#generic()}
 * @param hinted false once the hint has been used for a container around this place
 */
public record Destination(
    FieldPlan field,
    FieldMap options,
    Role role,
    Type type,
    @Nullable String mapId,
    boolean generic,
    boolean hinted) {

  /** What the values are to their field. */
  public enum Role {
    /** The field's own value. */
    FIELD,
    /** An element of the field's collection, whose class the declaration names. */
    ELEMENT,
    /** An element where the declaration is raw or a wildcard, so that it may keep its class. */
    OPEN_ELEMENT,
    /** A map's value, which Dozer asks for as its own class. */
    MAP_VALUE,
    /** A map's key, or an element of an inner collection. It may keep its class. */
    NESTED,
    /** What {@code source-to-target-list} wraps or unwraps. */
    LISTED,
    /** The content of an optional or a {@code JAXBElement}, or a value that has a default. */
    CONTENT
  }

  /** A place inside this one. */
  public Destination inner(Role innerRole, Type innerType) {
    return new Destination(field, options, innerRole, innerType, mapId, generic, hinted);
  }

  public Destination withMapId(@Nullable String other) {
    return new Destination(field, options, role, type, other, generic, hinted);
  }

  public Destination asGeneric() {
    return new Destination(field, options, role, type, mapId, true, hinted);
  }

  public Destination withoutHint() {
    return new Destination(field, options, role, type, mapId, generic, false);
  }

  /** Whether the values are mapped into the target object itself. */
  public boolean isSelf() {
    return role == Role.FIELD && field.target() instanceof Access.Self;
  }

  @Override
  public String toString() {
    return role + " " + Types.name(type) + " of " + field;
  }
}
