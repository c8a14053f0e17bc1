package dev.levelled.processor.internal.model;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a data class that is already compiled, by its companion. The class itself has no
 * annotation that would tell, so the companion lists the members in a constant.
 */
public final class DataClassCompanions {
  /** The constant's name. It is stored in users' jars. */
  public static final String MEMBERS = "MEMBERS";

  private DataClassCompanions() {}

  /**
   * The members that are secret by their names alone, because a data class has or inherits them.
   */
  public static List<String> credentialsOf(TypeElement type, Elements elements)
      throws UnresolvedTypeException {
    List<String> credentials = new ArrayList<>();
    for (TypeElement each : Supertypes.classChain(type)) {
      List<String> named =
          new Members(each)
              .all().stream()
                  .filter(member -> member.looksLikeCredential(member.name()))
                  .map(Member::name)
                  .toList();
      if (!named.isEmpty() && membersOf(each, elements) != null) { // The second test is slow.
        credentials.addAll(named);
      }
    }
    return credentials;
  }

  /** The names of the members that {@code type} shows; null if it is no data class. */
  public static @Nullable List<String> membersOf(TypeElement type, Elements elements) {
    String name = elements.getBinaryName(type) + Model.COMPANION_SUFFIX;
    for (TypeElement companion : elements.getAllTypeElements(name)) {
      for (VariableElement field : ElementFilter.fieldsIn(companion.getEnclosedElements())) {
        if (field.getSimpleName().contentEquals(MEMBERS)
            && field.getConstantValue() instanceof String members) {
          return List.of(members.split(", ", -1));
        }
      }
    }
    return null;
  }
}
