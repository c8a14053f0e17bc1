package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.NONE;
import static dev.levelled.rendering.Rendered.json;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.levelled.Detail;
import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonTest {
  @ToLevelledString
  record Box(Object value) {}

  @ToLevelledString
  record Primitives(boolean z, byte b, char c, int i, long l, float f, double d, BigDecimal n) {}

  record Point(int x, String name) {}

  @ToLevelledString
  enum Planet {
    MARS;
    final int moons = 2;
  }

  static class Parent {
    int id = 1;
  }

  @ToLevelledString(brief = "id")
  static class Child extends Parent {
    @SuppressWarnings("HidingField")
    String id = "two";

    int _markers = 3;
  }

  @ToLevelledString
  static class Failing {
    double ratio = Double.NaN;
    List<Object> parts =
        List.of(1, new RandomGraph.Throwing(), new Box(2), new RandomGraph.Throwing());

    @Detail(ALL)
    int total() {
      throw new ArithmeticException("hunter2");
    }
  }

  @Test
  void hasTheMembersAndMasksOfTheText() {
    Order order =
        new Order(
            7,
            Status.PAID,
            new Customer("Ada", "Leeds", null),
            List.of("tea"),
            "4111111111111111",
            this);

    assertThat(Levelled.toJson(order, NONE)).isEqualTo("{}");
    assertThat(Levelled.toJson(order, BRIEF)).isEqualTo("{\"id\":7,\"status\":\"PAID\"}");
    assertThat(json(order))
        .isEqualTo(
            "{'id':7,'status':'PAID','customer':{'name':'Ada','city':'Leeds','email':null},"
                + "'lines':['tea'],'card':'***1111'}");
  }

  @SuppressWarnings("JavaUtilDate")
  static Stream<Arguments> values() {
    ZonedDateTime paris = ZonedDateTime.of(2024, 3, 1, 9, 30, 5, 0, ZoneId.of("Europe/Paris"));
    return Stream.of(
        arguments(null, "null"),
        arguments(Map.of("😀" + (char) 0xd83d, (char) 0xde00), "{'😀\\\\ud83d':'\\\\ude00'}"),
        arguments("a\"b\\c\n東" + (char) 0x2028, "'a\\'b\\\\c\\n東\\u2028'"),
        arguments(
            new Primitives(true, (byte) -1, '"', 3, 4, 0.5f, 1e10, new BigDecimal("1.50")),
            "{'z':true,'b':-1,'c':'\\'','i':3,'l':4,'f':0.5,'d':1.0E10,'n':1.50}"),
        arguments(
            List.of(BigInteger.TEN, new AtomicLong(2), new AtomicBoolean(), new DoubleAdder()),
            "[10,2,false,0.0]"),
        arguments(
            List.of(
                Optional.of(1),
                Optional.empty(),
                OptionalInt.of(2),
                OptionalLong.empty(),
                new AtomicReference<>("x")),
            "[1,null,2,null,'x']"),
        arguments(
            List.of(paris, GregorianCalendar.from(paris)),
            "['2024-03-01T09:30:05+01:00','2024-03-01T09:30:05+01:00']"),
        arguments(
            List.of(
                paris.toInstant(), Date.from(paris.toInstant()), Timestamp.from(paris.toInstant())),
            "['2024-03-01T08:30:05Z','2024-03-01T08:30:05Z','2024-03-01T08:30:05Z']"),
        arguments(
            List.of(
                paris.toLocalDateTime(), java.sql.Date.valueOf("2024-03-01"), Duration.ofHours(1)),
            "['2024-03-01T09:30:05','2024-03-01','PT1H']"),
        arguments(new UUID(1, 2), "'00000000-0000-0001-0000-000000000002'"),
        arguments(
            new Object[] {new int[] {1, 2}, new char[] {'a'}, CharBuffer.wrap("b")},
            "[[1,2],['a'],'b']"),
        arguments(new Point(1, "p"), "{'x':1,'name':'p'}"),
        arguments(Planet.MARS, "{'_name':'MARS','moons':2}"),
        arguments(Map.entry(DayOfWeek.MONDAY, 1), "{'MONDAY':1}"),
        arguments(
            Map.of(new Customer("Ada", "", ""), 1), "{'Customer(name=Ada, city=, email=)':1}"),
        arguments(new RandomGraph.ByHand(List.of("x")), "'<[x]>'"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void values(Object value, String expected) {
    assertThat(json(value)).isEqualTo(expected);
    assertThat(json(new Box(value))).isEqualTo("{'value':" + expected + "}");
  }

  @Test
  void keysAreUniqueAndMeanTheSameAtEveryDetail() {
    Map<Object, Integer> map = new LinkedHashMap<>();
    for (Object key :
        Arrays.asList(
            1,
            "1#2",
            "1",
            1L,
            new RandomGraph.Key("a"),
            new RandomGraph.Key("b"),
            null,
            "_truncated")) {
      map.put(key, map.size());
    }

    assertThat(json(map))
        .isEqualTo("{'1':0,'1#2':1,'1#3':2,'1#4':3,'***':4,'***#2':5,'null':6,'_truncated#2':7}");
    assertThat(json(new Child())).isEqualTo("{'id':1,'id#2':'two','_markers#2':3}");
    assertThat(json(new Child(), BRIEF, Limits.defaults(BRIEF))).isEqualTo("{'id#2':'two'}");
  }

  @Test
  void aMissingValueIsNullAndTheNearestObjectSaysWhy() {
    assertThat(json(new Box(new Failing())))
        .isEqualTo(
            "{'value':{'ratio':null,'parts':[1,null,{'value':2},null],'total':null,'_markers':"
                + "['ratio: <NaN>','parts: <threw IllegalStateException>','total: <threw ArithmeticException>']}}");
  }

  static Stream<Arguments> limits() {
    Node cycle = new Node();
    cycle.first = cycle;
    return Stream.of(
        arguments(cycle, "{'first':{'_markers':['<cycle>']}}"),
        arguments(Node.chain(4), "{'first':{'first':{'first':{'_markers':['<too deep>']}}}}"),
        arguments(
            Node.of(List.of(List.of(List.of(1)))),
            "{'first':[[[]]],'_markers':['first: <too deep>']}"),
        arguments(Node.of(new int[5]), "{'first':[0,0],'_markers':['first: <3 more>']}"),
        arguments(Map.of("\"", new int[3]), "{'\\'':[0,0],'_markers':['\\': <1 more>']}"),
        arguments(new TreeMap<>(Map.of(1, 1, 2, 2, 3, 3)), "{'1':1,'2':2,'_markers':['<1 more>']}"),
        arguments(new int[5], "[0,0,null]"),
        arguments(Node.of("abcdefg"), "{'first':'abcde...(2 more chars)'}"),
        arguments(Node.of(YearMonth.of(2024, 3)), "{'first':'2024-03'}"),
        arguments(
            Node.of(new BigDecimal("1234.56")), "{'first':null,'_markers':['first: <too long>']}"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void limits(Object value, String expected) {
    assertThat(json(value, BRIEF, new Limits(2, 5, 3, 1_000))).isEqualTo(expected);
  }

  static Stream<Arguments> theTotal() {
    Box dates = new Box(nCopies(3, LocalDate.of(2024, 3, 1)));
    return Stream.of(
        arguments(dates, 50, "{'value':['2024-03-01','2024-03-01','2024-03-01']}"),
        arguments(dates, 49, "{'value':['2024-03-01'],'_truncated':true}"),
        arguments(dates, 19, "{'_truncated':true}"),
        arguments(dates, 18, "{}"),
        arguments(
            new Box("x".repeat(500)),
            114,
            "{'value':'" + "x".repeat(70) + "...(truncated)','_truncated':true}"),
        arguments(List.of(100, 200, 300, 400), 14, "[100,200,null]"),
        arguments("x".repeat(50), 20, "'xxxx...(truncated)'"),
        arguments(1_000_000, 5, "null"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void theTotal(Object value, int total, String expected) {
    assertThat(json(value, ALL, new Limits(10, 1_000, 10, total))).isEqualTo(expected);
  }

  @ToLevelledString
  @SuppressWarnings("UnicodeInCode")
  record Wide(
      int a,
      int b,
      int c,
      int d,
      int e,
      int f,
      int g,
      int h,
      int i,
      String aRatherLongNameForALabel,
      BigDecimal größe,
      List<Object> parts) {}

  @Test
  void aBusyClassStillPrintsWhateverItsMembersHold() {
    for (List<Object> parts :
        Arrays.asList(
            List.<Object>of(new Point(1, "p")), List.<Object>of("x", new Box(null)), null)) {
      Wide wide = new Wide(1, 2, 3, 4, 5, 6, 7, 8, 9, "j", BigDecimal.TEN, parts);

      assertThat(json(wide))
          .isEqualTo(
              "{'a':1,'b':2,'c':3,'d':4,'e':5,'f':6,'g':7,'h':8,'i':9,"
                  + "'aRatherLongNameForALabel':'j','größe':10,'parts':"
                  + json(parts)
                  + "}");
    }
  }

  @Test
  void aListenerLearnsTheSizeAndWhetherAnyLimitCut() {
    List<String> heard = new ArrayList<>();
    for (Object value :
        List.of(
            "abc",
            "abcd",
            new int[2],
            List.of(List.of()),
            Long.MAX_VALUE,
            new RandomGraph.ByHand("abcd"),
            1)) {
      Rendering.render(
          value,
          Format.JSON,
          ALL,
          new Limits(1, 3, 1, 18),
          SpelledArrays.IN_CONTAINERS,
          (same, characters, cut) -> heard.add(characters + " " + cut));
    }

    assertThat(heard)
        .containsExactly("5 false", "18 true", "8 true", "9 true", "4 true", "18 true", "1 false");
  }
}
