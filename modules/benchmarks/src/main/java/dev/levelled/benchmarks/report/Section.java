package dev.levelled.benchmarks.report;

import java.util.List;
import java.util.stream.Stream;

/** One table of the report: what is compared with what, and the targets. */
record Section(String title, List<Row> rows) {
  static final List<Section> ALL =
      List.of(
          new Section("Text", text()),
          new Section("Log lines on Log4j 2", log4j()),
          new Section("Log lines on Logback", logback()),
          new Section("Mapping", mapping()),
          new Section("One-time costs", once()));

  private static List<Row> text() {
    Target target = new Target(1.1, 0.3);
    return List.of(
        lombok("The order", "OrderText", "levelled").requiring(target).aimingAt(0.7),
        Row.of("", "OrderText", "levelled", "commons-lang3", "commonsLang"),
        lombok("A dozen classes", "MixedText", "levelled").requiring(target).aimingAt(0.7),
        lombok("Tenfold order", "LargeOrderText", "levelled"),
        lombok("Two threads", "TwoThreadText", "levelled"),
        Row.of("`appendTo`, the order", "OrderText", "levelledAppendTo", "By hand", "byHand")
            .requiring(Target.NO_ALLOCATION),
        lombok("`appendTo`, a dozen classes", "MixedText", "levelledAppendTo")
            .requiring(Target.NO_ALLOCATION));
  }

  private static Row lombok(String work, String benchmark, String ours) {
    return Row.of(work, benchmark, ours, "Lombok", "lombok");
  }

  private static List<Row> log4j() {
    Lines lines = new Lines("LOG4J");
    Target free = new Target(1.05, 0);
    return lines.andTheRest(
        lines.all().requiring(new Target(1, 0.1)).aimingAt(0.75),
        lines.info().requiring(Target.time(0.6)),
        lines.infoByHand().requiring(Target.time(1.15)).aimingAt(1),
        lines.plain().requiring(free),
        lines.disabled().requiring(free));
  }

  private static List<Row> logback() {
    Lines lines = new Lines("LOGBACK");
    return lines.andTheRest(
        lines.all(),
        lines.info().requiring(Target.time(0.8)),
        lines.infoByHand(),
        lines.plain().requiring(Target.time(1.1)),
        lines.disabled());
  }

  /** The rows that both back ends have. */
  private record Lines(String backEnd) {
    Row all() {
      return stock("The order at `ALL`", "OrderLine", "levelledAll");
    }

    Row info() {
      return stock("The order at INFO", "OrderLine", "levelledInfo");
    }

    Row infoByHand() {
      return Row.of("", on("OrderLine"), "levelledInfo", "Two fields by hand", "stockByHand");
    }

    Row plain() {
      return stock("Plain arguments", "PlainLine", "levelled");
    }

    Row disabled() {
      return stock("Disabled", "DisabledLine", "levelled");
    }

    List<Row> andTheRest(Row... first) {
      return Stream.concat(
              Stream.of(first),
              Stream.of(
                  stock("A dozen classes at `ALL`", "MixedLine", "levelledAll"),
                  stock("A dozen classes at INFO", "MixedLine", "levelledInfo"),
                  stock("Tenfold order at `ALL`", "LargeOrderLine", "levelledAll"),
                  stock("Two threads at `ALL`", "TwoThreadLine", "levelledAll"),
                  stock("Two threads at INFO", "TwoThreadLine", "levelledInfo")))
          .toList();
    }

    private Row stock(String work, String benchmark, String ours) {
      return Row.of(work, on(benchmark), ours, "Stock", "stock");
    }

    private String on(String benchmark) {
      return benchmark + "[" + backEnd + "]";
    }
  }

  private static List<Row> mapping() {
    return Stream.of(
            shape("A flat bean", "FlatBenchmark"),
            shape("The order", "OrderBenchmark"),
            shape("With converters", "ConvertersBenchmark"),
            shape("1,000 lines", "LinesBenchmark[1000]"),
            shape("10,000 lines", "LinesBenchmark[10000]"))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> shape(String work, String benchmark) {
    return List.of(
        Row.of(work, benchmark, "levelled", "Dozer", "dozer")
            .requiring(new Target(1 / 50.0, 0.1))
            .aimingAt(1 / 200.0),
        Row.of("", benchmark, "levelled", "ModelMapper", "modelMapper"),
        Row.of("", benchmark, "levelled", "MapStruct", "mapStruct").aimingAt(2),
        Row.of("", benchmark, "levelled", "By hand", "byHand"));
  }

  private static List<Row> once() {
    return List.of(
        Row.of(
            "Compiling 1,000 beans", "Compilation", "levelled", "No processor", "withoutProcessor"),
        lombok("First text of a dozen classes", "FirstText", "levelled"),
        Row.of("First use of 200 mappings", "FirstUseBenchmark", "levelled", "Dozer", "dozer"));
  }
}
