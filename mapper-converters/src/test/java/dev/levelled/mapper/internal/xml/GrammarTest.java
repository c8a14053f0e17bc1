package dev.levelled.mapper.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Changes a file that has every element in each small way, and asks Dozer's own schema too. */
class GrammarTest {

  private static final String FILE =
      """
      <mappings>
        <configuration>
          <stop-on-errors>true</stop-on-errors><date-format>yyyy</date-format>
          <wildcard>1</wildcard><wildcard-case-insensitive>0</wildcard-case-insensitive>
          <trim-strings>false</trim-strings><map-null>true</map-null>
          <map-empty-string>true</map-empty-string><bean-factory>x</bean-factory>
          <relationship-type>cumulative</relationship-type>
          <custom-converters>
            <converter type="x"><class-a>x</class-a><class-b>x</class-b></converter>
          </custom-converters>
          <copy-by-references><copy-by-reference>x</copy-by-reference></copy-by-references>
          <allowed-exceptions><exception>x</exception></allowed-exceptions>
          <variables><variable name="x">x</variable></variables>
        </configuration>
        <mapping>
          <class-a>x</class-a><class-b>x</class-b>
          <field-exclude><a>x</a><b>x</b></field-exclude>
          <field>
            <a>x</a><b>x</b><a-hint>x</a-hint><b-hint>x</b-hint>
            <a-deep-index-hint>x</a-deep-index-hint><b-deep-index-hint>x</b-deep-index-hint>
          </field>
        </mapping>
      </mappings>
      """;

  private static final List<String> VALUES =
      List.of("", "x", "true", "non-cumulative", "one-way", "iterate");

  private final List<Boolean> verdicts = new ArrayList<>();

  @Test
  void childrenAreJudgedAsByTheSchema() throws Exception {
    List<Element> elements = file().tree();
    for (int i = 0; i < elements.size(); i++) {
      for (int position = 0; position < elements.get(i).children.size(); position++) {
        int at = position;
        compare(i, element -> element.children.remove(at));
        compare(i, element -> element.children.add(at, element.children.get(at)));
        compare(i, element -> Collections.swap(element.children, at, Math.max(0, at - 1)));
      }
      for (Element other : elements) {
        compare(i, element -> element.children.add(other));
      }
    }
    assertThat(verdicts).contains(true, false);
  }

  @Test
  void textsAndAttributesAreJudgedAsByTheSchema() throws Exception {
    for (int i = 0; i < file().tree().size(); i++) {
      compare(i, element -> element.attributes.clear());
      for (String value : VALUES) {
        compare(i, element -> element.text = value);
      }
      for (String attribute : DozerSchema.ATTRIBUTES) {
        boolean mayHaveIt = false;
        for (String value : VALUES.subList(2, VALUES.size())) {
          mayHaveIt |= compare(i, element -> element.attributes.put(attribute, value));
        }
        if (mayHaveIt) {
          compare(i, element -> element.attributes.put(attribute, "x"));
        }
      }
    }
    assertThat(verdicts).contains(true, false);
  }

  private boolean compare(int element, Consumer<Element> change) throws Exception {
    Element file = file();
    Element changed = file.tree().get(element);
    change.accept(changed);
    Problems problems = new Problems(true, false, false);
    boolean valid = DozerSchema.validate(file, problems);

    assertThat(Grammar.allows(file))
        .as("<%s %s>%s: %s", changed.name(), changed.attributes, changed.text(), problems.all())
        .isEqualTo(valid);
    verdicts.add(valid);
    return valid;
  }

  private static Element file() throws UnreadableFileException {
    return XmlReader.read("every.xml", FILE);
  }
}
