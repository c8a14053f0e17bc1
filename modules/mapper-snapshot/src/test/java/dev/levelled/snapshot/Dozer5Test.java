package dev.levelled.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.levelled.snapshot.Shop.Invoice;
import dev.levelled.snapshot.Shop.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.GregorianCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.dozer.DozerBeanMapper;
import org.dozer.Mapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records the real Dozer 5.5.1, beside the SLF4J 1.7.5 that it brings. */
class Dozer5Test {
  private static final Mapper DOZER =
      new DozerBeanMapper(List.of("mappings/orders.xml", "mappings/deep/brief.xml"));
  private static final String FILES = "classpath*:mappings/**/*.xml";

  @TempDir Path folder;

  @Test
  void everyDeclaredDirectionWithoutAMapIdIsRecorded() throws IOException {
    assertThat(recorded(MappingSnapshot.of(DOZER::map).pairsIn(FILES)))
        .filteredOn(line -> line.startsWith("pair "))
        .containsExactly(
            "pair dev.levelled.snapshot.Shop$Invoice -> dev.levelled.snapshot.Shop$Order",
            "pair dev.levelled.snapshot.Shop$Order -> dev.levelled.snapshot.Shop$Invoice");
  }

  @Test
  void mapIdsAreCoveredOnRequest() throws IOException {
    assertThat(
            recorded(
                MappingSnapshot.of(DOZER::map)
                    .mapIds(DOZER::map)
                    .pairsIn("mappings/deep/brief.xml")))
        .contains(
            "pair dev.levelled.snapshot.Shop$Order -> dev.levelled.snapshot.Shop$Invoice map-id \"brief\"")
        .contains("    status = \"PAID\"")
        .noneMatch(line -> line.contains("number"));
  }

  @Test
  void aFieldThatFailsDoesNotHideTheOthers() throws IOException {
    assertThat(recorded(MappingSnapshot.of(DOZER::map).pair(Invoice.class, Order.class)))
        .containsSequence("  sample full-1", "    . = fails with ConversionException")
        .containsSequence("  sample only-lines", "    . = Order", "    lines = list of 2")
        .containsSequence("  sample digit-text", "    . = Order");
  }

  @Test
  void codeThatGivesTheSameResultsPasses() throws IOException {
    recorded(MappingSnapshot.of(DOZER::map).pair(Order.class, Invoice.class));

    byHand(invoice -> {}).verify(file());
  }

  @Test
  void eachDifferenceIsListedOnce() throws IOException {
    recorded(MappingSnapshot.of(DOZER::map).pair(Order.class, Invoice.class));
    MappingSnapshot changed =
        byHand(
            invoice -> {
              invoice.setNumber(null);
              if (invoice.getLines() != null) {
                invoice.getLines().stream()
                    .filter(line -> line != null && line.getPrice() != null)
                    .forEach(line -> line.setPrice(line.getPrice().stripTrailingZeros()));
              }
            });

    assertThatThrownBy(() -> changed.verify(file()))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            2 differences from %s:
              dev.levelled.snapshot.Shop$Order -> dev.levelled.snapshot.Shop$Invoice
                lines[].price: was 86.50 (BigDecimal), now 86.5 (BigDecimal) (9 of 12 samples, such as full-1)
                number: was "6", now null (10 of 12 samples, such as full-1)
            If the change is meant, record the file again.\
            """,
            file());
  }

  private static MappingSnapshot byHand(Consumer<Invoice> change) {
    return MappingSnapshot.of(
            (source, target) -> {
              Order order = (Order) source;
              Invoice invoice = new Invoice();
              invoice.setNumber(order.getId() == null ? null : order.getId().toString());
              invoice.setStatus(order.getStatus() == null ? null : order.getStatus().name());
              if (order.getPlaced() != null) {
                invoice.setPlaced(new GregorianCalendar());
                invoice.getPlaced().setTime(order.getPlaced());
              }
              invoice.setLines(
                  order.getLines() == null ? null : new LinkedHashSet<>(order.getLines()));
              change.accept(invoice);
              return invoice;
            })
        .pair(Order.class, Invoice.class);
  }

  private List<String> recorded(MappingSnapshot snapshot) throws IOException {
    snapshot.record(file());
    snapshot.verify(file());
    return Files.readAllLines(file());
  }

  private Path file() {
    return folder.resolve("new/mappings.snapshot");
  }
}
