package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.compiler.Beans.Link;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Snapshot;
import dev.levelled.compiler.differential.Stock;
import dev.levelled.mapper.Mappers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeepGraphTest {
  private static final int DEPTH = 10_000;

  private final Stock stock = new Stock("");
  private final CompiledMapper mapper = stock.compile();

  /** The ways in which one node can hold the next. */
  enum Through {
    FIELD(Node::setNext),
    LIST(
        (node, next) ->
            node.setChildren(
                new ArrayList<>(List.of(new Node("before"), next, new Node("after"))))),
    SET((node, next) -> node.setFriends(new HashSet<>(Set.of(next)))),
    ARRAY((node, next) -> node.setArray(new Node[] {next, next})),
    MAP((node, next) -> node.setByName(new TreeMap<>(Map.of("a", next, "b", new Node("after")))));

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiConsumer<Node, Node> link;

    Through(BiConsumer<Node, Node> link) {
      this.link = link;
    }

    List<Node> chain(int length) {
      List<Node> nodes = IntStream.range(0, length).mapToObj(i -> new Node("node " + i)).toList();
      IntStream.range(1, length).forEach(i -> link.accept(nodes.get(i - 1), nodes.get(i)));
      return nodes;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChainOfTenThousandBeansIsCopiedOnASmallStack(Through through) throws Exception {
    List<Node> chain = through.chain(DEPTH);
    chain.get(DEPTH - 1).setNext(chain.get(0));

    FutureTask<Node> copy = new FutureTask<>(() -> mapper.map(chain.get(0), Node.class));
    new Thread(null, copy, "small stack", 256 * 1024).start();

    assertThat(Snapshot.of(copy.get())).isEqualTo(Snapshot.of(chain.get(0)));
    assertThat(copy.get()).isNotSameAs(chain.get(0));
    assertThat(stock.fallbacks()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void convertersRunInDozersOrderPastTheDepthThatTheStackTakes(Through through) {
    Node first = through.chain(140).get(0);

    assertThat(namesSeen(first, Stock::compile))
        .hasSizeGreaterThan(139)
        .isEqualTo(namesSeen(first, Stock::build));
  }

  private static List<Object> namesSeen(Node first, Function<Stock, Mapper> build) {
    List<Object> seen = new ArrayList<>();
    Stock noting =
        new Stock(
            Stock.mapping(
                Node.class,
                Node.class,
                "type='one-way'",
                """
        <field><a>next</a><b>next</b></field>
        <field><a>children</a><b>children</b></field>
        <field><a>byName</a><b>byName</b></field>
        <field custom-converter-id='note'><a>name</a><b>name</b></field>"""));
    noting
        .builder()
        .withCustomConverterWithId(
            "note",
            (existing, value, to, from) -> {
              seen.add(value);
              return value;
            });
    build.apply(noting).map(first, Node.class);
    return seen;
  }

  @Test
  void aChainOfRecordsIsBuilt() {
    Link first = null;
    for (int i = 0; i < DEPTH; i++) {
      first =
          i % 2 == 0
              ? new Link("link " + i, first, null)
              : new Link("link " + i, null, new ArrayList<>(List.of(first)));
    }

    Link copy = Mappers.builder().build().map(first, Link.class);

    assertThat(Snapshot.of(copy)).isEqualTo(Snapshot.of(first));
    assertThat(copy).isNotSameAs(first);
  }

  @Test
  void aFailureFarDownNamesBothEndsOfItsPath() {
    List<Node> chain = Through.FIELD.chain(DEPTH);
    chain.get(DEPTH - 1).setSize("large");

    assertThatThrownBy(() -> mapper.map(chain.get(0), NodeDto.class))
        .hasMessageStartingWith(
            "Cannot map Node"
                + ".next".repeat(10)
                + ".(9980 more)"
                + ".next".repeat(9)
                + ".size to NodeDto.next")
        .hasRootCauseInstanceOf(NumberFormatException.class);
  }

  /** Its getter makes a new one each time. */
  public static class Endless {
    public Endless getNext() {
      return new Endless();
    }

    public void setNext(Endless next) {}
  }

  @Test
  void aGraphWithoutEndFailsAsInDozerAndDoesNotFillTheHeap() {
    assertThatThrownBy(() -> mapper.map(new Endless(), Endless.class))
        .isInstanceOf(MappingException.class)
        .hasCauseInstanceOf(StackOverflowError.class);
  }
}
