package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.Secrets;
import java.util.stream.Stream;

/**
 * Where one field is read and written. What happens in between depends on the class of the value,
 * and is planned for each class at the field's {@link Destination}.
 *
 * @param iterates whether each element of the value is mapped and written by itself
 * @param generic whether the field has types that Dozer cannot map, such as {@code Optional}. It
 *     has no result of Dozer's to keep, and follows its generic types alone
 */
public record FieldPlan(
    ClassPair pair,
    FieldMap origin,
    Access source,
    Access target,
    boolean iterates,
    boolean generic,
    boolean writesNull,
    boolean writesEmptyText,
    boolean trims)
    implements PairPlan.Part {

  /** The source as the mapping names it, such as {@code lines[0].price}. */
  public String sourceName() {
    return name(source, origin.getSrcFieldName(), origin.getSrcFieldIndex());
  }

  public String targetName() {
    return name(target, origin.getDestFieldName(), origin.getDestFieldIndex());
  }

  private static String name(Access access, String declared, int index) {
    if (access instanceof Access.Entry entry && entry.holder() instanceof Access.Self) {
      return entry.key();
    }
    return index < 0 ? declared : declared + "[" + index + "]";
  }

  /** Whether a property on either side is masked or omitted, so that no message may quote it. */
  public boolean isSecret() {
    return Stream.of(source, target)
        .anyMatch(side -> side.passes(Secrets::isSecret) || side.passes(Secrets::isOmitted));
  }

  @Override
  public String toString() {
    return sourceName() + " -> " + targetName();
  }
}
