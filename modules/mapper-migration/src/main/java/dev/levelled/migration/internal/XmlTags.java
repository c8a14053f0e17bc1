package dev.levelled.migration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.marker.Markers;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Reads and edits one element, and keeps its layout. */
final class XmlTags {
  private XmlTags() {}

  static String localName(Xml.Tag tag) {
    return tag.getName().substring(tag.getName().indexOf(':') + 1);
  }

  static Optional<String> attribute(Xml.Tag tag, String name) {
    return tag.getAttributes().stream()
        .filter(each -> each.getKeyAsString().equals(name))
        .map(Xml.Attribute::getValueAsString)
        .findFirst();
  }

  static Xml.Tag withAttribute(Xml.Tag tag, String name, String value) {
    return attribute(tag, name).isPresent()
        ? mapValue(tag, name, old -> value)
        : tag.withAttributes(
            ListUtils.concatAll(
                tag.getAttributes(),
                Xml.Tag.build("<a %s=\"%s\"/>".formatted(name, value)).getAttributes()));
  }

  static Xml.Tag mapValue(Xml.Tag tag, String name, UnaryOperator<String> change) {
    return tag.withAttributes(
        ListUtils.map(
            tag.getAttributes(),
            each -> {
              String value = each.getValueAsString();
              return each.getKeyAsString().equals(name) && !change.apply(value).equals(value)
                  ? each.withValue(each.getValue().withValue(change.apply(value)))
                  : each;
            }));
  }

  static Xml.Tag without(Xml.Tag tag, String... attributes) {
    return tag.withAttributes(
        tag.getAttributes().stream()
            .filter(each -> !List.of(attributes).contains(each.getKeyAsString()))
            .toList());
  }

  /** Puts a note first in the element, unless an earlier run has done so. */
  static Xml.Tag withNote(Xml.Tag tag, String note) {
    String text = Notes.MARK + note + " ";
    List<Content> content =
        new ArrayList<>(tag.getContent() == null ? List.of() : tag.getContent());
    if (content.stream()
        .anyMatch(each -> each instanceof Xml.Comment comment && comment.getText().equals(text))) {
      return tag;
    }
    String newLine = tag.getPrefix().replaceFirst("(?s).*?(\r?\n[ \t]*)$", "$1");
    String prefix = content.isEmpty() ? newLine + "  " : content.get(0).getPrefix();
    content.add(0, new Xml.Comment(Tree.randomId(), prefix, Markers.EMPTY, text));
    Xml.Tag noted = tag.withContent(content);
    return tag.getClosing() != null || noted.getClosing() == null
        ? noted
        : noted.withClosing(noted.getClosing().withPrefix(newLine));
  }
}
