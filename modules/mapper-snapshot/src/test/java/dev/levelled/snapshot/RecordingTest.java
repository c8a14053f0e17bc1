package dev.levelled.snapshot;

import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordingTest {
  @TempDir Path folder;

  record Name(String first, String last) {}

  record LongerName(String added, String first, String last) {}

  record Tagged(Object id, String name) {}

  interface Payment {}

  record Card(String holder) implements Payment {}

  record Purchase(Payment payment, int count) {}

  sealed interface Shape permits Circle, Square {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  static final class Node {
    String name;
    Node parent;
    final List<Node> children = new ArrayList<>();
  }

  static Stream<Supplier<Object>> generated() {
    AtomicInteger counter = new AtomicInteger();
    return Stream.of(
        UUID::randomUUID,
        counter::incrementAndGet,
        System::currentTimeMillis,
        () -> System.currentTimeMillis() / 1000,
        () -> LocalDate.now(UTC),
        () -> LocalTime.now(UTC),
        () -> Map.of(UUID.randomUUID(), 1));
  }

  @ParameterizedTest
  @MethodSource("generated")
  void aValueThatVariesIsLeftOutAndTheFileSaysSo(Supplier<Object> id) throws IOException {
    List<String> lines = recorded(names(name -> new Tagged(id.get(), name.first())));

    assertThat(lines)
        .filteredOn(line -> line.contains("left out"))
        .containsExactly("  left out, as it varies between runs: id");
    names(name -> new Tagged("any value", name.first())).verify(file());
    assertThatThrownBy(() -> names(name -> new Tagged(null, name.first())).verify(file()))
        .hasMessageContaining("id: was (varies), now null (12 of 12 samples");
  }

  @Test
  void generatedIdsInASetLeaveItsOtherFieldsCovered() throws IOException {
    MappingSnapshot snapshot =
        names(
            name ->
                Set.of(
                    new Tagged(UUID.randomUUID(), name.first()),
                    new Tagged(UUID.randomUUID(), name.last())));

    assertThat(recorded(snapshot))
        .filteredOn(line -> line.contains("left out"))
        .containsExactly("  left out, as it varies between runs: [].id");
  }

  @Test
  void aResultThatVariesAsAWholeIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(() -> names(name -> UUID.randomUUID()).record(file()))
        .withMessageContaining("the result differs from run to run");
  }

  @Test
  void aNewFieldLeavesTheValuesOfTheOthersAsTheyWere() throws IOException {
    List<String> before = recorded(copies(Name.class));
    List<String> after = recorded(copies(LongerName.class));

    assertThat(after.stream().filter(line -> line.matches(" +(first|last) = .*")))
        .isNotEmpty()
        .isEqualTo(before.stream().filter(line -> line.matches(" +(first|last) = .*")).toList());
  }

  @Test
  void anyTextSurvivesTheFile() throws IOException {
    String odd = "a = b\r\n\"\\ \ud800 \u2028 [1] ";

    assertThat(recorded(names(name -> Map.of(odd, odd))))
        .anyMatch(line -> line.endsWith("} = \"a = b\\u000d\\n\\\"\\\\ \\ud800 \\u2028 [1] \""));
  }

  @Test
  void aClassThatHoldsItselfEndsAndACycleIsNamed() throws IOException {
    MappingSnapshot snapshot =
        MappingSnapshot.of(
                (source, target) -> {
                  Node node = (Node) source;
                  node.children.stream()
                      .filter(child -> child != null)
                      .forEach(child -> child.parent = node);
                  return node;
                })
            .pair(Node.class, Node.class);

    assertThat(recorded(snapshot))
        .contains("    children[1].parent = back to .", "    parent.children = list of 0")
        .noneMatch(line -> line.contains("parent.parent"));
  }

  @Test
  void everyClassOfASealedTypeIsSampled() throws IOException {
    assertThat(recorded(copies(Shape.class))).contains("    . = Circle", "    . = Square");
  }

  @Test
  void aMapThatBecomesABeanHasTheBeansNamesAsKeys() throws IOException {
    assertThat(recorded(MappingSnapshot.of((source, target) -> source).pair(Map.class, Name.class)))
        .contains("    . = map with keys [\"first\", \"last\"]");
  }

  @Test
  void aFieldThatCannotBeFilledIsNamedUntilItHasASample() throws IOException {
    assertThat(recorded(copies(Purchase.class))).contains("  unfilled in the source: payment");
    assertThat(recorded(copies(Purchase.class).sample(Payment.class, () -> new Card("Ada"))))
        .contains("    payment.holder = \"Ada\"")
        .noneMatch(line -> line.contains("unfilled"));
  }

  @Test
  void aSourceThatCannotBeFilledSaysHowToSupplySamples() throws IOException {
    assertThatIllegalStateException()
        .isThrownBy(() -> copies(Payment.class).record(file()))
        .withMessage(
            Payment.class.getName()
                + " cannot be filled: it is abstract. Supply samples with sample(Payment.class, () -> ...),"
                + " or leave a declared pair out with without(Payment.class, Payment.class).");

    assertThat(
            recorded(
                copies(Payment.class)
                    .sample(Payment.class, () -> new Card("Ada"))
                    .sample(Payment.class, () -> new Card("Bob"))))
        .containsSequence("  sample given-2", "    . = Card", "    holder = \"Bob\"");
    assertThatThrownBy(
            () -> copies(Payment.class).sample(Payment.class, () -> new Card("Ada")).verify(file()))
        .hasMessageContaining("was recorded with other samples: [given-1, given-2]");
  }

  @Test
  void aPairWhoseSamplesAllFailIsAnErrorAndKeepsTheFile() throws IOException {
    List<String> before = recorded(names(name -> name));
    MappingSnapshot broken = names(name -> Integer.valueOf("x"));

    assertThatIllegalStateException()
        .isThrownBy(() -> broken.record(file()))
        .withMessageStartingWith("Every filled sample of ")
        .withCauseInstanceOf(NumberFormatException.class);
    assertThat(Files.readAllLines(file())).isEqualTo(before);
    assertThatThrownBy(() -> broken.verify(file()))
        .hasMessageStartingWith("1 difference from")
        .hasMessageContaining(
            "the result: was Name, now fails with NumberFormatException (12 of 12")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @Test
  void aPairThatIsOnOneSideOnlyIsADifference() throws IOException {
    recorded(copies(Name.class));

    assertThatThrownBy(() -> copies(Card.class).verify(file()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("Card\n    is not in the file", "Name\n    is in the file, but");
  }

  @Test
  void nothingToCompareIsNeverAPass() {
    MappingSnapshot empty = MappingSnapshot.of((source, target) -> source);

    assertThatIllegalStateException()
        .isThrownBy(() -> copies(Name.class).verify(file()))
        .withMessageStartingWith("There is no snapshot at " + file());
    assertThatIllegalStateException()
        .isThrownBy(() -> empty.record(file()))
        .withMessageContaining("no pairs");
    assertThatIllegalStateException()
        .isThrownBy(() -> empty.verify(file()))
        .withMessageContaining("no pairs");
    assertThatIllegalStateException()
        .isThrownBy(() -> empty.pair(Name.class, Name.class, "id").record(file()))
        .withMessageEndingWith("has a map-id. Call mapIds(mapper::map) too.");
  }

  private static MappingSnapshot names(Function<Name, Object> mapper) {
    return MappingSnapshot.of((source, target) -> mapper.apply((Name) source))
        .pair(Name.class, Object.class);
  }

  private static MappingSnapshot copies(Class<?> type) {
    return MappingSnapshot.of((source, target) -> source).pair(type, type);
  }

  private List<String> recorded(MappingSnapshot snapshot) throws IOException {
    snapshot.record(file());
    snapshot.verify(file());
    return Files.readAllLines(file());
  }

  private Path file() {
    return folder.resolve("mappings.snapshot");
  }
}
