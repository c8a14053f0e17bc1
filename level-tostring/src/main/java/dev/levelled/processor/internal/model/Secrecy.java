package dev.levelled.processor.internal.model;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * What a class must keep out of any text, its inherited members included.
 *
 * @param whole whether the class is {@code @Secret}, or a subtype of one that is
 * @param secretNames the members that are {@code @Secret}; if {@code whole}, all of them
 */
public record Secrecy(boolean whole, List<String> secretNames) {
  public static Secrecy of(TypeElement type) throws UnresolvedTypeException {
    boolean whole = Supertypes.secrecy(type.asType()).isSecret();
    List<String> names = new ArrayList<>();
    Declaration declaration = Declaration.on(type);
    // A stand-in's members only carry annotations.
    if (declaration == null || !declaration.isStandIn()) {
      for (Member member : new Members(type).all()) {
        if (whole || member.marks().isSecret()) {
          names.add(member.name());
        }
      }
    }
    return new Secrecy(whole, List.copyOf(names));
  }
}
