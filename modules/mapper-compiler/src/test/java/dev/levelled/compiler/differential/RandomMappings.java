package dev.levelled.compiler.differential;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a seeded random mapping file for {@link Left} and {@link Right}. */
final class RandomMappings {
  private static final List<String> NUMBERS =
      List.of(
          "flag",
          "tiny",
          "small",
          "count",
          "big",
          "ratio",
          "amount",
          "boxedCount",
          "boxedBig",
          "boxedAmount",
          "price",
          "huge",
          "digits",
          "part.key",
          "hidden.weight");
  private static final List<String> TEXTS =
      List.of("text", "dateText", "part.label", "hidden.part.label", "peer.text");
  private static final List<String> COLOURS = List.of("colour", "colourName");
  private static final List<String> DATES =
      List.of("date", "timestamp", "calendar", "day", "moment", "dateText", "boxedBig");
  private static final List<String> BEANS =
      List.of("part", "otherPart", "hidden.part", "part.next");
  private static final List<String> BEAN_COLLECTIONS =
      List.of("partList", "partSet", "partCollection", "partArray");
  private static final List<String> VALUE_COLLECTIONS =
      List.of("numberList", "numberSet", "numberArray", "digitsArray");
  private static final String MAP_METHODS = "map-get-method='find' map-set-method='store'";

  /** What Dozer 5 does not know, and what {@link Dozer5ChangesTest} shows to have changed since. */
  private static final Pattern NOT_FOR_DOZER_5 =
      Pattern.compile(
          "custom-converter|Element<|>day<|>moment<|map-id|partCollection|SpecialPart|>extra<|<relationship-type>"
              + "|case-insensitive");

  private final Random random;
  private final boolean forOurBuilder;
  private final boolean forDozer5;

  private RandomMappings(long seed, boolean forOurBuilder, boolean forDozer5) {
    random = new Random(seed);
    this.forOurBuilder = forOurBuilder;
    this.forDozer5 = forDozer5;
  }

  static String anyFile(long seed) {
    return new RandomMappings(seed, false, false).xml();
  }

  /** Without {@code stop-on-errors="false"}, under which our added conversions would fill more. */
  static String fileForOurBuilder(long seed) {
    return new RandomMappings(seed, true, false).xml();
  }

  static String fileForDozer5(long seed) {
    return new RandomMappings(seed, true, true).xml();
  }

  private String xml() {
    return configuration()
        + mapping(
            Left.class,
            Right.class,
            random.nextInt(3) == 0 ? "" : " wildcard='false'",
            // Without a hint, Dozer leaves a map's values in their own class.
            field("", "partMap", "partMap", partHints())
                + (forDozer5
                    ? exclude("day")
                        + exclude("moment")
                        + exclude("instant")
                        + exclude("partCollection")
                    : "")
                + Stream.generate(this::field)
                    .filter(this::suits)
                    .limit(1 + random.nextInt(8))
                    .collect(Collectors.joining()))
        + mapping(
            Stamp.class,
            Map.class,
            " map-id='entries'",
            maybe(2, "<field><a>key</a><b key='id'>this</b></field>"))
        + "<mapping><class-a>%s</class-a><class-b %s>%s</class-b></mapping>\n"
            .formatted(Stamp.class.getName(), MAP_METHODS, Attributes.class.getName())
        + mapping(
            Left.class,
            Right.class,
            " map-id='brief' wildcard='false'",
            field("", "text", "text", "")
                + ifSuits(field(" map-id='brief'", "peer", "peer", ""))
                + field("", "part", "part", ""))
        + mapping(
            Left.Part.class,
            Right.Part.class,
            " map-id='bare' wildcard='false'",
            field("", "key", "key", "") + field(" map-id='bare'", "next", "next", ""))
        + maybe(
            2,
            mapping(
                Left.Part.class,
                Right.Part.class,
                "",
                maybe(2, exclude("label")) + maybe(2, exclude("owner"))))
        + maybe(
            2,
            mapping(
                Left.SpecialPart.class,
                Right.SpecialPart.class,
                "",
                maybe(2, ifSuits(field(" type='one-way'", "extra", "label", "")))));
  }

  private boolean suits(String xml) {
    // Our builder gives a default or a bean under map-null="false" too, where Dozer calls no
    // converter.
    return !(forOurBuilder && (xml.contains("default-value") || xml.contains("pre-defined")))
        && !(forDozer5 && NOT_FOR_DOZER_5.matcher(xml).find());
  }

  private String ifSuits(String xml) {
    return suits(xml) ? xml : "";
  }

  private String configuration() {
    return "<configuration>"
        + maybe(3, "<date-format>yyyy-MM-dd</date-format>")
        + maybe(4, ifSuits("<wildcard-case-insensitive>true</wildcard-case-insensitive>"))
        + maybe(5, "<trim-strings>true</trim-strings>")
        + maybe(6, "<map-null>false</map-null>")
        + maybe(8, ifSuits("<relationship-type>non-cumulative</relationship-type>"))
        + maybe(
            5,
            ifSuits(
                "<custom-converters><converter type='"
                    + Recorder.class.getName()
                    + "'><class-a>java.math.BigDecimal</class-a><class-b>java.math.BigDecimal</class-b></converter></custom-converters>"))
        + maybe(
            6,
            "<copy-by-references><copy-by-reference>"
                + pick(List.of("java.util.Date", "java.lang.String", "*Calendar"))
                + "</copy-by-reference></copy-by-references>")
        + "</configuration>\n";
  }

  private String mapping(Class<?> a, Class<?> b, String attributes, String fields) {
    String options =
        maybe(4, " map-null='false'")
            + maybe(4, " map-empty-string='false'")
            + maybe(5, " trim-strings='true'")
            + maybe(3, ifSuits(" wildcard-case-insensitive='" + random.nextBoolean() + "'"))
            + (forDozer5 ? "" : maybe(12, " type='one-way'"))
            + (forOurBuilder ? "" : maybe(8, " stop-on-errors='false'"));
    // In a one-way mapping, Dozer loses a map's entry or turns it into text.
    boolean hasEntries = Stream.of(" key=", ">extras<", ">entries<").anyMatch(fields::contains);
    return "<mapping"
        + attributes
        + (hasEntries ? options.replace(" type='one-way'", "") : options)
        + "><class-a>"
        + a.getName()
        + "</class-a><class-b>"
        + b.getName()
        + "</class-b>\n"
        + fields
        + "</mapping>\n";
  }

  private String field() {
    String direction = maybe(6, " type='one-way'");
    return switch (random.nextInt(23)) {
      case 0, 1 -> between(NUMBERS, direction, "");
      case 2 ->
          between(
              TEXTS,
              direction
                  + maybe(
                      3,
                      " custom-converter-id='recorder' custom-converter-param='p"
                          + random.nextInt(9)
                          + "'"),
              "");
      case 3 -> between(COLOURS, direction, "");
      case 4 -> dates(direction);
      case 5, 6 ->
          between(
              BEANS,
              direction + maybe(3, " map-id='bare'") + maybe(5, " custom-converter-id='nesting'"),
              "");
      case 7, 8 ->
          between(
              BEAN_COLLECTIONS,
              direction + collectionOptions() + maybe(4, " map-id='bare'"),
              hints());
      case 9 -> between(VALUE_COLLECTIONS, direction + collectionOptions(), "");
      case 10 ->
          between(
              List.of(
                  pick(
                      List.of(
                          "textMap",
                          "textsMap",
                          "nestedTexts",
                          "textList",
                          "colours",
                          "peer",
                          "hidden"))),
              direction + maybe(4, " remove-orphans='true'"),
              "");
      case 11 ->
          between(
              List.of(pick(List.of("date", "textList", "untypedParts", "textMap", "numberArray"))),
              direction + " copy-by-reference='true'",
              "");
      case 12 -> exclude(pick(List.of("text", "part", "partList", "peer", "count")));
      case 13 ->
          pick(
              List.of(
                  field(" type='one-way'", "untypedParts", "untypedParts", hints()),
                  field(direction, "this", "hidden", ""),
                  field(direction, "hidden", "this", "")));
      case 14 ->
          pick(
              List.of(
                  field(
                      " type='one-way'" + converter("constant", "12"),
                      "this",
                      pick(NUMBERS).replace("flag", "count"),
                      ""),
                  field(converter("default-value", "12"), pick(NUMBERS), pick(NUMBERS), ""),
                  field(
                      " type='one-way'"
                          + converter("source-to-target-pre-defined", "bean-copy:part"),
                      "text",
                      "part",
                      ""),
                  // Backwards our builder makes a new bean, and a stock mapper fills the old one.
                  field(
                      (forOurBuilder ? " type='one-way'" : "")
                          + converter("source-to-target-list", "map-id:bare"),
                      pick(BEANS),
                      pick(BEAN_COLLECTIONS),
                      "")));
      case 15, 16 -> indexed(direction);
      case 17, 18 -> mapBacked(direction);
      case 19 -> iterated();
      case 20 -> withoutSetter();
      case 21 -> deepIndexed(direction);
      default -> jaxbElement();
    };
  }

  /** Mostly two types that Dozer converts between, since only then is there a result to compare. */
  private String dates(String direction) {
    List<String> legacy = List.of("date", "timestamp", "calendar");
    List<String> sides =
        switch (random.nextInt(6)) {
          case 0 -> List.of(pick(DATES), pick(DATES));
          case 1 -> List.of(pick(legacy), "boxedBig");
          case 2 -> List.of("dateText", pick(legacy));
          case 3 -> List.of("day", "dateText");
          default -> List.of(pick(legacy), pick(legacy));
        };
    return "<field%s><a date-format='yyyy-MM-dd'>%s</a><b>%s</b></field>\n"
        .formatted(direction, sides.get(0), sides.get(1));
  }

  /** Dozer needs a hint to write an element of a list, and cannot index an array of primitives. */
  private String indexed(String direction) {
    return switch (random.nextInt(4)) {
      case 0 -> between(List.of("partArray[0]", "partList[1]", "part"), direction, partHints());
      case 1 ->
          between(
              List.of("textList[2]", "text"),
              direction,
              hints("java.lang.String", "java.lang.String"));
      case 2 ->
          between(List.of("partList[1].label", "partArray[0].next.label", "text"), direction, "");
      default ->
          field(
              " type='one-way'", pick(List.of("partArray[1].key", "partList[0].key")), "count", "");
    };
  }

  /** Paths through lists that do not declare their elements. */
  private String deepIndexed(String direction) {
    String a = pick(List.of("looseParts[0].label", "looseParts[1].next.label", "text"));
    String b =
        pick(List.of("looseItems[0].label", "looseItems[0].next.label", "looseItems[1].label"));
    return field(
        direction,
        a,
        b,
        "<a-deep-index-hint>%s</a-deep-index-hint><b-deep-index-hint>%s</b-deep-index-hint>"
            .formatted(Left.Part.class.getName(), Right.Part.class.getName()));
  }

  private static String partHints() {
    return hints(Left.Part.class.getName(), Right.Part.class.getName());
  }

  private String mapBacked(String direction) {
    String sides =
        pick(
            List.of(
                "<a key='k1'>textMap</a><b>text</b>",
                "<a>text</a><b key='k2'>textMap</b>",
                "<a key='key'>entries</a><b>boxedBig</b>",
                "<a>big</a><b key='big'>extras</b>",
                "<a key='label'>entries</a><b key='k1'>extras</b>",
                "<a>stamp</a><b>extras</b>",
                "<a>entries</a><b>seal</b>",
                "<a>entries</a><b>extras</b>",
                "<a>text</a><b key='k1' " + MAP_METHODS + ">attributes</b>"));
    return "<field" + direction + ">" + sides + "</field>\n";
  }

  private String iterated() {
    String parts = partHints();
    String adder = "<b set-method='addPart' type='iterate'>addedParts</b>" + parts;
    String sides =
        pick(
            List.of(
                "<a>" + pick(BEAN_COLLECTIONS) + "</a>" + adder,
                "<a get-method='iterateParts' type='iterate'>partList</a>" + adder,
                "<a get-method='iterateParts'>partList</a><b>partSet</b>" + parts,
                "<a>numberList</a><b set-method='addLabel' type='iterate'>labels</b>"
                    + "<b-hint>java.lang.String</b-hint>"));
    return "<field type='one-way'>" + sides + "</field>\n";
  }

  private String withoutSetter() {
    String options = " type='one-way'" + anyCollectionOptions();
    return random.nextBoolean()
        ? field(options, pick(BEAN_COLLECTIONS), "addedParts", partHints())
        : field(options, "textList", "labels", "<b-hint>java.lang.String</b-hint>");
  }

  private String jaxbElement() {
    return random.nextBoolean()
        ? field("", "text", "textElement", "")
        : field(" type='one-way'", "stamp", "stampElement", "");
  }

  private static String converter(String id, String parameter) {
    return " custom-converter-id='" + id + "' custom-converter-param='" + parameter + "'";
  }

  /** With both options, Dozer drops a null or a string that is on both sides. */
  private String collectionOptions() {
    return anyCollectionOptions().replace("cumulative' remove-orphans='true'", "cumulative'");
  }

  private String anyCollectionOptions() {
    return maybe(3, " relationship-type='non-cumulative'") + maybe(4, " remove-orphans='true'");
  }

  private String hints() {
    return pick(
        List.of(
            "",
            "",
            hints(Left.Part.class.getName(), Right.SpecialPart.class.getName()),
            hints(
                Left.Part.class.getName() + "," + Left.SpecialPart.class.getName(),
                Right.Part.class.getName() + "," + Right.SpecialPart.class.getName())));
  }

  private static String hints(String a, String b) {
    return "<a-hint>" + a + "</a-hint><b-hint>" + b + "</b-hint>";
  }

  private String between(List<String> properties, String attributes, String hints) {
    return field(attributes, pick(properties), pick(properties), hints);
  }

  private String field(String attributes, String a, String b, String hints) {
    return "<field" + attributes + ">" + side("a", a) + side("b", b) + hints + "</field>\n";
  }

  private String side(String tag, String property) {
    String access =
        property.contains("[") || property.equals("this") ? "" : maybe(7, " is-accessible='true'");
    return "<" + tag + access + ">" + property + "</" + tag + ">";
  }

  private static String exclude(String property) {
    return "<field-exclude><a>" + property + "</a><b>" + property + "</b></field-exclude>\n";
  }

  private String maybe(int oneIn, String text) {
    return random.nextInt(oneIn) == 0 ? text : "";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
