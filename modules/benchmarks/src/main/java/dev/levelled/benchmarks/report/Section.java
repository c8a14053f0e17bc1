package dev.levelled.benchmarks.report;

import java.util.List;

/** One table of the report: what is compared with what. */
record Section(String title, List<Row> rows) {
  static final List<Section> ALL =
      List.of(
          new Section("Text and JSON", text()),
          new Section("Log lines on Log4j 2", lines("[LOG4J]", "Stock, as one string")),
          new Section("Log lines on Logback", lines("[LOGBACK]", "Stock, with Jackson")),
          new Section("The scan, on 120 characters and with fifty known values", scan()),
          new Section("Mapping", mapping()),
          new Section("One-time costs", once()));

  private static List<Row> text() {
    return List.of(
        lombok("The order", "OrderText"),
        Row.of("", "OrderText", "levelled", "commons-lang3", "commonsLang"),
        lombok("A dozen classes in turn", "MixedText"),
        lombok("One object of three fields", "FlatText"),
        Row.of("The order, with `appendTo`", "OrderText", "levelledAppendTo", "By hand", "byHand"),
        Row.of("The order as JSON", "OrderJson", "levelled", "Jackson 3", "jackson"));
  }

  private static List<Row> lines(String backEnd, String jsonPeer) {
    String order = "OrderLine" + backEnd;
    return List.of(
        stock("The order at INFO", order, "levelledInfo"),
        Row.of("", order, "levelledInfo", "Two fields by hand", "stockByHand"),
        stock("The order at `ALL`", order, "levelledAll"),
        stock("A dozen classes at `ALL`", "MixedLine" + backEnd, "levelledAll"),
        Row.of("A JSON line at INFO", "JsonLine" + backEnd, "levelledInfo", jsonPeer, "stock"),
        stock("Plain arguments", "PlainLine" + backEnd, "levelled"),
        stock("A disabled statement", "DisabledLine" + backEnd, "levelled"),
        Row.of(
            "The INFO line with `levelled.volume`",
            order,
            "levelledInfoCounted",
            "Without it",
            "levelledInfo"));
  }

  private static List<Row> scan() {
    String json = "ScannedJsonLine";
    return List.of(
        unscanned("Log4j 2, with arguments", "ScannedLine[LOG4J]", ""),
        unscanned("Log4j 2, finished text", "ScannedLine[LOG4J]", "Text"),
        unscanned("Logback, with arguments", "ScannedLine[LOGBACK]", ""),
        unscanned("Logback, finished text", "ScannedLine[LOGBACK]", "Text"),
        unscanned("logstash-logback-encoder", json, ""),
        Row.of("", json, "scanned", "Its value masks: one expression", "oneMask"),
        Row.of("", json, "scanned", "The same, and the fifty values", "masksWithKnownValues"));
  }

  private static Row unscanned(String work, String benchmark, String suffix) {
    return Row.of(work, benchmark, "scanned" + suffix, "Unscanned", "unscanned" + suffix);
  }

  private static List<Row> mapping() {
    String mixed = "MixedBenchmark";
    return List.of(
        dozer("The mixed workload", mixed),
        Row.of(
            "The same, without `mapper-compiler`",
            mixed,
            "levelledWithoutCompiler",
            "Dozer",
            "dozer"),
        Row.of(
            "The same, with a listener",
            mixed,
            "levelledWithListener",
            "Dozer",
            "dozerWithListener"),
        dozer("An old application's workload", "LegacyBenchmark"),
        byHand("LegacyBenchmark"),
        dozer("Three calendars, a set and a map", "CalendarsBenchmark"),
        byHand("CalendarsBenchmark"),
        dozer("A flat bean", "FlatBenchmark"),
        mapStruct("FlatBenchmark"),
        dozer("The order", "OrderBenchmark"),
        mapStruct("OrderBenchmark"),
        Row.of("", "OrderBenchmark", "levelled", "ModelMapper", "modelMapper"),
        dozer("The order, with converters", "ConvertersBenchmark"),
        dozer("An order of 1,000 lines", "LinesBenchmark[1000]"),
        mapStruct("LinesBenchmark[1000]"),
        dozer("Eight rarer features", "FeaturesBenchmark[all]"),
        dozer("Merging 1,000 elements", "MergeBenchmark[1000]"),
        dozer("Merging 10,000 elements", "MergeBenchmark[10000]"));
  }

  private static List<Row> once() {
    return List.of(
        Row.of(
            "Compiling 1,000 beans", "Compilation", "levelled", "No processor", "withoutProcessor"),
        Row.of(
            "The same with `levelled.packages`",
            "Compilation",
            "dataClasses",
            "No processor",
            "dataClassesWithoutProcessor"),
        Row.of("", "Compilation", "dataClasses", "Those classes annotated", "annotatedDataClasses"),
        lombok("First text of a dozen classes", "FirstText"),
        dozer("Building a mapper with no files, and one call", "OneUseBenchmark"),
        dozer("Building a mapper of 200 mappings", "BuildBenchmark"),
        dozer("First use of those mappings", "FirstUseBenchmark"),
        dozer("Memory kept for 2,000 mappings", "MemoryBenchmark"));
  }

  private static Row lombok(String work, String benchmark) {
    return Row.of(work, benchmark, "levelled", "Lombok", "lombok");
  }

  private static Row stock(String work, String benchmark, String ours) {
    return Row.of(work, benchmark, ours, "Stock", "stock");
  }

  private static Row dozer(String work, String benchmark) {
    return Row.of(work, benchmark, "levelled", "Dozer", "dozer");
  }

  private static Row byHand(String benchmark) {
    return Row.of("", benchmark, "levelled", "By hand", "byHand");
  }

  private static Row mapStruct(String benchmark) {
    return Row.of("", benchmark, "levelled", "MapStruct", "mapStruct");
  }
}
