package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.introspection.Secrets;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Where one field is read and written. What happens in between depends on the class of the value,
 * and is planned for each class at the field's {@link Destination}.
 *
 * @param iterates whether each element of the value is mapped and written by itself
 * @param beyondDozer whether the field has types that Dozer cannot map; see {@link Destination}
 */
public record FieldPlan(
    ClassPair pair,
    FieldMap origin,
    Access source,
    Access target,
    boolean iterates,
    boolean beyondDozer,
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

  /** Whether the field names a converter, by its id or by its class. */
  public boolean namesConverter() {
    return !StringUtils.isAllBlank(origin.getCustomConverterId(), origin.getCustomConverter());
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
