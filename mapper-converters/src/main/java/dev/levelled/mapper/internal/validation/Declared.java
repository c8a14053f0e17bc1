package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.xml.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mapping as it was declared, before Dozer reversed it and added same-name fields.
 *
 * @param fields its explicit fields, with their lines
 * @param whole false if faulty fields were left out, so that more may be filled than it seems
 */
public record Declared(ClassMap classMap, Place place, List<Line> fields, boolean whole) {
  /**
   * One explicit field. Dozer may replace the object, and rename a map's entries to {@code this}.
   */
  record Line(
      String source,
      String target,
      @Nullable String parameter,
      Place place,
      Place sourcePlace,
      Place targetPlace) {
    static Line of(FieldMap field, Place place, Place sourcePlace, Place targetPlace) {
      return new Line(
          field.getSrcFieldName(),
          field.getDestFieldName(),
          field.getCustomConverterParam(),
          place,
          sourcePlace,
          targetPlace);
    }

    boolean declares(FieldMap field, boolean backwards) {
      return names(backwards ? target : source, field.getSrcFieldName(), field.getSrcFieldKey())
          && names(backwards ? source : target, field.getDestFieldName(), field.getDestFieldKey())
          && Objects.equals(parameter, field.getCustomConverterParam());
    }

    private static boolean names(String declared, String name, @Nullable String key) {
      return declared.equals(name) || declared.equals(key);
    }
  }

  /** The line of a field of this mapping or its reverse; the mapping's own for an implicit one. */
  Place placeOf(FieldMap field, boolean backwards) {
    return fields.stream()
        .filter(line -> line.declares(field, backwards))
        .findFirst()
        .map(Line::place)
        .orElse(place);
  }

  /** Whether the file names the field, which otherwise matches by name. */
  boolean names(FieldMap field) {
    return fields.stream().anyMatch(line -> line.declares(field, false));
  }

  boolean isTwoWay() {
    return !MappingDirection.ONE_WAY.equals(classMap.getType());
  }
}
