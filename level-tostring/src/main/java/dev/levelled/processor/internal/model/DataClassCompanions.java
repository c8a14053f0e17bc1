package dev.levelled.processor.internal.model;

import dev.levelled.processor.internal.compiler.ClassOutput;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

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
   *
   * @param output null if no processor has run
   */
  public static List<String> credentialsOf(
      TypeElement type, Elements elements, @Nullable ClassOutput output)
      throws UnresolvedTypeException {
    List<String> credentials = new ArrayList<>();
    for (TypeElement each : Supertypes.classChain(type)) {
      List<String> named =
          new Members(each)
              .all().stream()
                  .filter(member -> member.looksLikeCredential(member.name()))
                  .map(Member::name)
                  .toList();
      if (!named.isEmpty() && isDataClass(each, elements, output)) { // The second test is slow.
        credentials.addAll(named);
      }
    }
    return credentials;
  }

  /** javac does not see a companion that this run has written as a class file. */
  private static boolean isDataClass(
      TypeElement type, Elements elements, @Nullable ClassOutput output) {
    ClassNode companion =
        output == null
            ? null
            : output.readClass(elements.getBinaryName(type) + Model.COMPANION_SUFFIX);
    return companion == null
        ? membersOf(type, elements) != null
        : companion.fields.stream().anyMatch(field -> field.name.equals(MEMBERS));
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
