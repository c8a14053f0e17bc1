package dev.levelled.migration.internal;

import static dev.levelled.migration.internal.XmlTags.attribute;
import static dev.levelled.migration.internal.XmlTags.localName;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.xml.AddToTagVisitor;
import org.openrewrite.xml.XmlIsoVisitor;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Turns each way to declare a Dozer mapper in Spring XML into Levelled's factory bean. */
final class SpringBeans extends XmlIsoVisitor<ExecutionContext> {
  static final String LEVELLED_FACTORY = "dev.levelled.mapper.spring.MapperFactoryBean";

  /** Dozer's mapper and factory bean share these properties with Levelled's. */
  private static final Set<String> PROPERTIES =
      Set.of(
          "mappingFiles",
          "customConverters",
          "customConvertersWithId",
          "mappingBuilders",
          "eventListeners",
          "factories",
          "customFieldMapper");

  private final Application application;

  SpringBeans(Application application) {
    this.application = application;
  }

  @Override
  public Xml.Tag visitTag(Xml.Tag original, ExecutionContext ctx) {
    Xml.Tag tag = super.visitTag(original, ctx);
    String type = localName(tag).equals("bean") ? attribute(tag, "class").orElse("").strip() : "";
    if (isMapperElement(tag)) {
      return fromMapperElement(tag, ctx);
    } else if (DozerTypes.is(type, DozerTypes.SINGLETON)) {
      return fromSingleton(tag, ctx);
    } else if (DozerTypes.is(type, DozerTypes.MAPPER)
        || DozerTypes.is(type, DozerTypes.FACTORY_BEAN)) {
      return asFactoryBean(withoutConstructor(tag), ctx);
    } else if (DozerTypes.is(type, DozerTypes.BUILDER)
        || type.matches("org\\.dozer\\.(stats|jmx)\\..*")) {
      return XmlTags.withNote(
          tag,
          "this class has no counterpart. Declare a " + LEVELLED_FACTORY + ", or remove the bean.");
    }
    return XmlTags.mapValue(tag, type.isEmpty() ? "value-type" : "class", SpringBeans::renamed);
  }

  private static String renamed(String type) {
    return DozerTypes.is(type, "DozerEventListener")
        ? DozerTypes.CORE + "events.EventListener"
        : type.replaceFirst("^\\s*org\\.dozer\\.", DozerTypes.CORE);
  }

  private Xml.Tag asFactoryBean(Xml.Tag bean, ExecutionContext ctx) {
    Xml.Tag tag =
        XmlTags.without(
            XmlTags.withAttribute(bean, "class", LEVELLED_FACTORY),
            "destroy-method",
            "factory-method");
    for (String property : propertiesOf(bean)) {
      if (!PROPERTIES.contains(property)) {
        tag = XmlTags.withNote(tag, "the property " + property + " has no counterpart. Remove it.");
      }
    }
    return application.ignoresCase() ? withProperty(tag, "ignoreCase", "true", ctx) : tag;
  }

  /** The only argument that the constructor of Dozer 5's mapper takes is the list of files. */
  private static Xml.Tag withoutConstructor(Xml.Tag bean) {
    return bean.getContent() == null
        ? bean
        : bean.withContent(bean.getContent().stream().map(SpringBeans::asProperty).toList());
  }

  private static Content asProperty(Content content) {
    if (!(content instanceof Xml.Tag argument) || !localName(argument).equals("constructor-arg")) {
      return content;
    }
    String name = argument.getName().replace("constructor-arg", "property");
    Xml.Tag property = XmlTags.without(argument, "index", "type").withName(name);
    return XmlTags.withAttribute(property, "name", "mappingFiles");
  }

  /** Where Java code uses the singleton too, the bean must stay the same instance as theirs. */
  private Xml.Tag fromSingleton(Xml.Tag bean, ExecutionContext ctx) {
    Optional<String> shared =
        application.sharedMapperFor(getCursor().firstEnclosingOrThrow(Xml.Document.class));
    return shared.isPresent()
        ? XmlTags.withAttribute(bean, "class", shared.get())
        : withProperty(
            asFactoryBean(bean, ctx), "mappingFiles", "classpath:" + DozerTypes.DEFAULT_FILE, ctx);
  }

  /** Whether {@code tag} is {@code <dozer:mapper>}, under any prefix. */
  private boolean isMapperElement(Xml.Tag tag) {
    String declaration = "xmlns:" + tag.getName().replaceFirst(":mapper$", "");
    return getCursor()
        .getPathAsStream()
        .anyMatch(
            node ->
                node instanceof Xml.Tag outer
                    && attribute(outer, declaration)
                        .filter(uri -> uri.endsWith("/schema/dozer-spring"))
                        .isPresent());
  }

  private Xml.Tag fromMapperElement(Xml.Tag element, ExecutionContext ctx) {
    String root = getCursor().firstEnclosingOrThrow(Xml.Document.class).getRoot().getName();
    Xml.Tag bean =
        asFactoryBean(
            XmlTags.without(element, "mapping-files").withName(root.replaceFirst("s$", "")), ctx);
    Optional<String> files = attribute(element, "mapping-files");
    return files.isPresent() ? withProperty(bean, "mappingFiles", files.get(), ctx) : bean;
  }

  private static List<String> propertiesOf(Xml.Tag bean) {
    return Stream.concat(
            bean.getChildren().stream()
                .filter(child -> localName(child).equals("property"))
                .flatMap(child -> attribute(child, "name").stream()),
            bean.getAttributes().stream()
                .map(Xml.Attribute::getKeyAsString)
                .filter(key -> key.startsWith("p:"))
                .map(SpringBeans::propertyOfShortcut))
        .toList();
  }

  /** {@code mappingFiles} for the attribute {@code p:mapping-files-ref}. */
  private static String propertyOfShortcut(String attribute) {
    String name = attribute.replaceAll("^p:|-ref$", "");
    return Pattern.compile("-(.)")
        .matcher(name)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private Xml.Tag withProperty(Xml.Tag bean, String name, String value, ExecutionContext ctx) {
    String element = bean.getName().replaceFirst("bean$", "property");
    Xml.Tag property =
        Xml.Tag.build("<%s name=\"%s\" value=\"%s\"/>".formatted(element, name, value));
    return (Xml.Tag)
        new AddToTagVisitor<ExecutionContext>(bean, property)
            .visitNonNull(bean, ctx, getCursor().getParentOrThrow());
  }
}
