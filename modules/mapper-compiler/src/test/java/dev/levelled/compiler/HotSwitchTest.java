package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Snapshot;
import dev.levelled.compiler.differential.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pair runs from its plan and then as a class, and no result shows which. */
class HotSwitchTest {
  private static final String PROPERTY = "levelled.mapper.compileAfter";

  /** A mapper that compiles a pair after that many beans; null leaves the default. */
  static CompiledMapper compilingAfter(Integer beans, String xml) {
    return compilingAfter(beans, new Stock(xml).build());
  }

  static CompiledMapper compilingAfter(Integer beans, Mapper stock) {
    String before =
        beans == null
            ? System.clearProperty(PROPERTY)
            : System.setProperty(PROPERTY, beans.toString());
    try {
      return CompiledMapper.of(stock);
    } finally {
      if (before == null) {
        System.clearProperty(PROPERTY);
      } else {
        System.setProperty(PROPERTY, before);
      }
    }
  }

  /** Notes whether generated code called its setter. */
  public static class Witness {
    boolean compiled;

    public void setName(String name) {
      compiled =
          StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
              .getCallerClass()
              .getName()
              .startsWith("dev.levelled.compiler.generated.");
    }
  }

  @Test
  void aPairIsCompiledOnceItHasMappedFiveThousandBeans() {
    Mapper mapper = compilingAfter(null, "");

    List<Boolean> compiled =
        Stream.generate(() -> mapper.map(new Node("a"), Witness.class).compiled)
            .limit(5_010)
            .toList();

    assertThat(compiled.subList(0, 5_000)).containsOnly(false);
    assertThat(compiled.subList(5_000, 5_010)).containsOnly(true);
  }

  @Test
  void threadsGetDozersAnswerWhileThePairsChangeOver() {
    Node source = DeepGraphTest.Through.LIST.chain(70).get(0);
    source.setNext(source);
    List<String> expected = Snapshot.of(new Stock("").build().map(source, NodeDto.class));

    for (int threshold : new int[] {1, 30, 200, 1000}) {
      Mapper mapper = compilingAfter(threshold, "");

      assertThat(
              IntStream.range(0, 40)
                  .parallel()
                  .mapToObj(call -> Snapshot.of(mapper.map(source, NodeDto.class))))
          .containsOnly(expected);
    }
  }

  @Test
  void aFailureReadsTheSameBeforeAndAfter() {
    Node source = new Node();
    source.setChildren(new ArrayList<>(List.of(new Node(), new Node())));
    source.getChildren().get(1).setSize("large");
    Mapper mapper = compilingAfter(10, "");

    assertThat(
            Stream.generate(() -> catchThrowable(() -> mapper.map(source, NodeDto.class)))
                .limit(20))
        .extracting(failure -> failure + ", caused by " + failure.getCause())
        .containsOnly(
            "com.github.dozermapper.core.converters.ConversionException: Cannot map"
                + " Node.children[1].size to NodeDto.children[1].size: "
                + NOT_A_NUMBER
                + ", caused by "
                + NOT_A_NUMBER);
  }

  private static final String NOT_A_NUMBER =
      "org.apache.commons.beanutils.ConversionException: Error converting from 'String' to"
          + " 'Integer' For input string: \"large\"";

  @ParameterizedTest
  @ValueSource(ints = {0, 20, Integer.MAX_VALUE})
  void aChainOfTwoHundredThousandBeansIsMappedEitherWay(int threshold) {
    List<Node> chain = DeepGraphTest.Through.FIELD.chain(200_000);

    NodeDto first = compilingAfter(threshold, "").map(chain.get(0), NodeDto.class);

    assertThat(Stream.iterate(first, dto -> dto != null, NodeDto::getNext).count())
        .isEqualTo(200_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Integer.MAX_VALUE})
  void aMappingThatGoesOnAfterErrorsDoesSoFarDownAChain(int threshold) {
    List<Node> chain = DeepGraphTest.Through.FIELD.chain(300);
    chain.get(200).setSize("large");
    String lenient = Stock.mapping(Node.class, NodeDto.class, "stop-on-errors='false'", "");

    NodeDto first = compilingAfter(threshold, lenient).map(chain.get(0), NodeDto.class);

    assertThat(Stream.iterate(first, dto -> dto != null, NodeDto::getNext).map(NodeDto::getName))
        .containsExactlyElementsOf(chain.stream().map(Node::getName).toList());
  }

  @Getter
  @Setter
  public static class Line {
    private String count = "1";
  }

  public static class OtherLine extends Line {}

  @Getter
  @Setter
  public static class LineDto {
    private int count;
  }

  @Getter
  @Setter
  public static class Order {
    private Line first;
    private List<Line> lines = new ArrayList<>();
    private Line last;
  }

  @Getter
  @Setter
  public static class OrderDto {
    private LineDto first;
    private List<LineDto> lines;
    private LineDto last;
  }

  /** A compiled list of flat beans is recorded in one pass, which each of these cuts short. */
  @ParameterizedTest
  @ValueSource(ints = {4, 100})
  void aCompiledListOfFlatBeansKeepsDozersIdentitiesAndFailures(int length) {
    String fields =
        "<field><a>first</a><b>first</b></field><field><a>lines</a><b>lines</b></field>"
            + "<field><a>last</a><b>last</b></field>";
    String xml = Stock.mapping(Order.class, OrderDto.class, "", fields);
    Order order = new Order();
    Stream.generate(Line::new).limit(length).forEach(order.lines::add);
    order.first = new Line();
    order.last = order.lines.get(length - 1);
    Mapper dozer = new Stock(xml).build();
    Mapper mapper = compilingAfter(1, xml);

    for (Line third :
        new Line[] {
          new Line(), new Line(), null, new OtherLine(), order.first, order.lines.get(0)
        }) {
      order.lines.set(2, third);

      assertThat(Snapshot.of(mapper.map(order, OrderDto.class)))
          .isEqualTo(Snapshot.of(dozer.map(order, OrderDto.class)));
    }
    order.lines.get(1).count = "many";
    assertThat(catchThrowable(() -> mapper.map(order, OrderDto.class)))
        .hasMessageStartingWith("Cannot map Order.lines[1].count to OrderDto.lines[1].count: ");
  }

  @Test
  void twoSourceClassesOfOneTargetEachKeepTheirMapping() {
    Mapper mapper =
        compilingAfter(
            0,
            Stock.mapping(OtherLine.class, LineDto.class, "wildcard='false' type='one-way'", ""));

    for (int call = 0; call < 4; call++) {
      assertThat(mapper.map(new Line(), LineDto.class).count).isOne();
      assertThat(mapper.map(new OtherLine(), LineDto.class).count).isZero();
    }
  }
}
