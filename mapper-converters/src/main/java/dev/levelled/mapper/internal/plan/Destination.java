package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where values go: a field, or a place inside the field's value, such as its elements. What happens
 * to a value there depends on its run-time class alone.
 *
 * @param options the field whose hints, date format and other options apply
 * @param type what the result must fit
 * @param beyondDozer whether Dozer could not map values here, as inside an {@code Optional} or a
 *     record. Elsewhere its results are kept, oddities included; here the declared types alone
 *     decide
 * @param hinted whether the field's hint still applies, which it does not once a container around
 *     this place has used it
 */
public record Destination(
    FieldPlan field,
    FieldMap options,
    Role role,
    Type type,
    @Nullable String mapId,
    boolean beyondDozer,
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

  /** Where the field's values go or, if it iterates, their elements. */
  public static Destination of(FieldPlan field) {
    // What is mapped to one entry of a map may also be a whole map, or a bean that fills one.
    return new Destination(
        field,
        field.origin(),
        field.iterates() ? Role.ELEMENT : Role.FIELD,
        field.target().whole().type(),
        normalised(field.origin().getMapId()),
        field.beyondDozer(),
        true);
  }

  /** Null for a blank map-id. */
  public static @Nullable String normalised(@Nullable String mapId) {
    return mapId == null || mapId.isBlank() ? null : mapId;
  }

  /** A place inside this one. */
  public Destination inner(Role innerRole, Type innerType) {
    return new Destination(field, options, innerRole, innerType, mapId, beyondDozer, hinted);
  }

  public Destination withMapId(@Nullable String other) {
    return new Destination(field, options, role, type, other, beyondDozer, hinted);
  }

  public Destination asBeyondDozer() {
    return new Destination(field, options, role, type, mapId, true, hinted);
  }

  public Destination withoutHint() {
    return new Destination(field, options, role, type, mapId, beyondDozer, false);
  }

  /** Whether the values are mapped into the target object itself. */
  public boolean isSelf() {
    return role == Role.FIELD && field.target() instanceof Access.Self;
  }

  /**
   * Whether the result goes straight to a setter of the very class that it must fit. A wrong result
   * then needs no check of ours, and fails as it does in Dozer.
   */
  public boolean isCheckedBySetter() {
    return role == Role.FIELD
        && !beyondDozer
        && field.target() instanceof Access.Path path
        && path.last().index() < 0
        && (path.last().setter() == null
            || Members.writeClass(path.last().setter()) == Types.raw(type));
  }

  @Override
  public String toString() {
    return role + " " + Types.name(type) + " of " + field;
  }
}
