package dev.levelled.migration.internal;

import static dev.levelled.migration.internal.DozerTypes.BUILDER;
import static dev.levelled.migration.internal.DozerTypes.FACTORY_BEAN;
import static dev.levelled.migration.internal.DozerTypes.MAPPER;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;

/** Says what to do at each use of Dozer that the earlier steps have left. */
final class Leftovers extends JavaIsoVisitor<ExecutionContext> {
  private static final String NOTES = "notes";
  private static final Set<String> IN_MAPPER_INTERFACE =
      Set.of("map", "getMappingMetadata", "getMapperModelContext");
  private static final Set<String> NEED_A_CONTAINER =
      Set.of(
          "loadClass",
          "getRealClass",
          "deProxy",
          "isProxy",
          "reverseFields",
          "getSuperClassesAndInterfaces",
          "getInterfaceHierarchy");
  private static final Pattern REMOVED =
      Pattern.compile(
          ".*\\.(stats\\..*|jmx\\..*|DozerInitializer|GlobalSettings|PropertyConstants|DozerCache|DozerCacheManager"
              + "|DozerEventManager|DozerBeanMapperBuilderCustomizer|DozerProperties|DozerAutoConfiguration)");

  private final boolean keepsStockBuilder;

  Leftovers(boolean keepsStockBuilder) {
    this.keepsStockBuilder = keepsStockBuilder;
  }

  /** Whether a file needs the class {@code DozerBeanMapper} itself, and not just some mapper. */
  static boolean needsMapperClass(J file) {
    return Trees.contains(file, J.ClassDeclaration.class, type -> extendsClass(type, MAPPER))
        || Trees.contains(file, J.class, Leftovers::createsMapper);
  }

  @Override
  public J postVisit(J node, ExecutionContext ctx) {
    String note = noteOn(node);
    if (note != null) {
      Notes.statementAround(getCursor())
          .<Set<String>>computeMessageIfAbsent(NOTES, unused -> new LinkedHashSet<>())
          .add(note);
    }
    J noted = node;
    for (String each : getCursor().<Set<String>>getMessage(NOTES, Set.of())) {
      noted = Notes.add(noted, each);
    }
    return noted;
  }

  private @Nullable String noteOn(J node) {
    if (node instanceof J.Import imported
        && DozerTypes.isDozers(imported.getTypeName())
        && REMOVED.matcher(imported.getTypeName()).matches()) {
      return "this has no counterpart. Remove the code that uses it.";
    } else if (node instanceof J.ClassDeclaration type
        && (extendsClass(type, MAPPER) || extendsClass(type, FACTORY_BEAN))) {
      return "this class cannot be extended any more. Hold a Mapper from Mappers.builder(), and delegate to it.";
    } else if (createsMapper(node)) {
      return "make this mapper with Mappers.builder().";
    } else if (node instanceof J.NewClass creation
        && DozerTypes.is(creation.getType(), "DozerEvent")) {
      return "Event is an interface. Use com.github.dozermapper.core.events.DefaultEvent.";
    }
    return node instanceof MethodCall call && call.getMethodType() != null
        ? noteOnCall(call, call.getMethodType())
        : null;
  }

  private @Nullable String noteOnCall(MethodCall call, JavaType.Method method) {
    String name = method.getName();
    if (DozerTypes.declares(MAPPER, call)
        && !IN_MAPPER_INTERFACE.contains(name)
        && !method.isConstructor()) {
      if (name.equals("destroy")) {
        return "a mapper holds nothing that must be released. Remove this call.";
      }
      return name.startsWith("get")
          ? "read this from getMapperModelContext()."
          : "a mapper cannot be changed once it is built. Give this to its Mappers.builder().";
    } else if (DozerTypes.declares(BUILDER, call)
        && keepsStockBuilder
        && name.equals("buildDefault")) {
      return "this still builds Dozer's own mapper. Use Mappers.builder(), and give it"
          + " dozerBeanMapping.xml wherever that is on the class path.";
    } else if (DozerTypes.declares(BUILDER, call) && keepsStockBuilder && name.equals("create")) {
      return "this still builds Dozer's own mapper, as this file passes a builder on or uses an option"
          + " that could not be moved. Use Mappers.builder() if you can do without.";
    } else if (DozerTypes.declares(FACTORY_BEAN, call)) {
      return switch (name) {
        case "afterPropertiesSet" ->
            "this factory needs an ApplicationContext. Return it from a @Bean method, or use Mappers.builder().";
        case "setBuilderCustomizers", "destroy" -> name + " has no counterpart. Remove this call.";
        default -> null;
      };
    } else if ((DozerTypes.declares("BeanContainer", call) && name.equals("getInstance"))
        || (DozerTypes.declares("MappingUtils", call)
            && NEED_A_CONTAINER.contains(name)
            && method.getParameterTypes().stream()
                .noneMatch(type -> DozerTypes.is(type, "BeanContainer")))) {
      return "there is no global BeanContainer. Pass a new one, or set dozer.beans.* in dozer.properties.";
    }
    return null;
  }

  private static boolean createsMapper(J node) {
    return (node instanceof J.NewClass creation
            && creation.getClazz() != null
            && DozerTypes.is(creation.getClazz().getType(), MAPPER))
        || (node instanceof J.MemberReference reference
            && reference.getReference().getSimpleName().equals("new")
            && DozerTypes.is(reference.getContaining().getType(), MAPPER));
  }

  private static boolean extendsClass(J.ClassDeclaration type, String simpleName) {
    return type.getExtends() != null && DozerTypes.is(type.getExtends().getType(), simpleName);
  }
}
