package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.mapping;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import com.sun.net.httpserver.HttpServer;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files load as people saved them, from wherever they put them, and never from the network. */
class MappingFilesTest {
  private static final String BODY =
      mapping(
          Address.class,
          AddressDto.class,
          Xml.field("street", "road"),
          convert("constant", "Orléans", "this", "city"));
  private static final String FILE = Xml.mappings(BODY);
  private static final String XSI =
      " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation=";

  @TempDir Path folder;

  private MapperBuilder builder(byte[] content) throws IOException {
    return Mappers.builder().mappingFiles(Files.write(folder.resolve("m.xml"), content).toString());
  }

  private static void assertWorks(Mapper mapper) {
    assertThat(mapper.map(new Address("Rue", null), AddressDto.class))
        .isEqualTo(new AddressDto("Rue", "Orléans"));
  }

  private static String declared(String encoding) {
    return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\n" + FILE;
  }

  static Stream<Arguments> savedFiles() {
    Charset windows = Charset.forName("windows-1252");
    return Stream.of(
        arguments(FILE, UTF_8),
        arguments("\uFEFF" + declared("UTF-8"), UTF_8),
        arguments("\uFEFF" + declared("ISO-8859-1"), UTF_8),
        arguments(declared("UTF-16"), UTF_16),
        arguments(declared("UTF-16"), UTF_8),
        arguments("\uFEFF" + declared("UTF-8").replace("\n", "\r\n"), UTF_16LE),
        arguments(FILE, UTF_16LE),
        arguments(declared("UTF-16"), UTF_16BE),
        arguments("\uFEFF" + FILE, Charset.forName("UTF-32LE")),
        arguments(declared("ISO-8859-1"), ISO_8859_1),
        arguments(declared("ISO-8859-1"), UTF_8),
        arguments(declared("Windows-1252") + "\u001a", windows),
        arguments(declared("IBM850"), Charset.forName("IBM850")),
        arguments(declared("IBM037").replace('\n', ' '), Charset.forName("IBM037")),
        arguments("\n\n" + declared("UTF-8").replace('\n', '\r'), UTF_8),
        arguments(FILE.replace("<a>", "<a>\n\t").replace("</class-a>", "\n  </class-a>"), UTF_8),
        arguments("<mappings>" + BODY + "</mappings>", UTF_8),
        arguments(
            "<mappings xmlns='http://dozermapper.github.io/schema/bean-mapping'>"
                + BODY
                + "</mappings>",
            UTF_8),
        arguments("<mappings xmlns='http://dozer.sourceforge.net'>" + BODY + "</mappings>", UTF_8),
        arguments(
            "<d:mappings xmlns:d='http://dozer.sourceforge.net'>"
                + BODY.replaceAll("<(/?)", "<$1d:")
                + "</d:mappings>",
            UTF_8),
        arguments(
            "<!DOCTYPE mappings [<!ENTITY city 'Orléans'>]>" + FILE.replace("Orléans", "&city;"),
            UTF_8));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("savedFiles")
  void everyWayOfSavingGivesTheSameResult(String text, Charset charset) throws IOException {
    assertWorks(builder(text.getBytes(charset)).build());
  }

  static Stream<Arguments> brokenFiles() {
    return Stream.of(
        arguments("", 1, "The file is empty: expected a <mappings> element."),
        arguments(" \r\n", 1, "The file is empty: expected a <mappings> element."),
        arguments(
            FILE,
            4,
            "The byte 0xE9 is not valid UTF-8. Save the file as UTF-8, or declare its encoding,"),
        arguments(declared("latin-99"), 1, "The encoding \"latin-99\" is unknown."),
        arguments(
            declared("ISO-8859-1").replace("</b></field>", "</field>"),
            4,
            "The file is malformed: "),
        arguments(
            "\n<beans/>", 2, "This is not a mapping file: expected <mappings> but found <beans>."),
        arguments(
            "<mappings>\n<maping/></mappings>",
            2,
            "There is no element <maping>. Did you mean \"mapping\"?"),
        arguments(
            declared("ISO-8859-1").replace("converter-id", "convertor-id"),
            5,
            "<field> has no attribute \"custom-convertor-id\". Did you mean"
                + " \"custom-converter-id\"?"),
        arguments(declared("ISO-8859-1").replace("<field >", "<field\ntype='oneway'>"), 4, ""),
        arguments(
            "<mappings>".repeat(10_000),
            1,
            "The file is malformed: its elements are nested too deeply."),
        arguments(
            "<!DOCTYPE mappings [<!ENTITY a 'aaaaaaaaaa'>"
                + IntStream.range(0, 12)
                    .mapToObj(
                        i ->
                            "<!ENTITY "
                                + (char) ('b' + i)
                                + " '"
                                + ("&" + (char) ('a' + i) + ";").repeat(10)
                                + "'>")
                    .collect(Collectors.joining())
                + "]><mappings>&m;</mappings>",
            1,
            "The file is malformed: "));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("brokenFiles")
  void aBrokenFileIsRefusedWithItsNameAndLine(String text, int line, String reason)
      throws IOException {
    assertThatThrownBy(builder(text.getBytes(ISO_8859_1))::build)
        .isInstanceOf(InvalidMappingsException.class)
        .hasMessageContaining("m.xml:" + line + ": error: " + reason);
  }

  @Test
  void aFilePastTheSizeLimitIsRefused() throws IOException {
    assertThatThrownBy(builder((FILE + " ".repeat(8 << 20)).getBytes(UTF_8))::build)
        .hasMessageEndingWith(
            "m.xml: error: The file is larger than the size limit of 8 MiB. Split it.");
  }

  @ParameterizedTest
  @EnumSource(names = {"BUILDER", "FACTORY_BEAN"})
  void aMissingFileOrAPatternWithNoMatchIsRefused(WayIn way) {
    for (String location :
        List.of(
            "classpath:none.xml",
            "classpath*:none/*.xml",
            "none.xml",
            folder.toUri() + "none/*.xml")) {
      assertThatThrownBy(() -> way.mapper(location, Map.of()))
          .hasMessageContaining(location + ": error: No such mapping file was found.");
    }
    assertThatThrownBy(() -> way.mapper(folder.toUri().toString(), Map.of()))
        .hasMessageContaining("This is a folder.");
  }

  @ParameterizedTest
  @EnumSource(names = {"BUILDER", "FACTORY_BEAN"})
  void filesAreFoundOnDiskAndInJarsByPathsWithSpacesAndWildcards(WayIn way) throws IOException {
    Path root = Files.createDirectories(folder.resolve("my app+1"));
    Path file =
        Files.writeString(
            Files.createDirectories(root.resolve("maps/deep")).resolve("an order.xml"), FILE);
    Path jar = root.resolve("a lib.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("packed/an order.xml"));
      out.write(FILE.getBytes(UTF_8));
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {root.toUri().toURL(), jar.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      for (String location :
          List.of(
              file.toString(),
              "file:" + file,
              file.toUri().toString(),
              "file:" + root + "/**/*.xml",
              "maps/deep/an order.xml",
              "classpath:/maps/deep/an order.xml",
              "classpath*:maps/**/an ?rder.xml",
              "classpath:maps/*/*.xml",
              "classpath:packed/an order.xml",
              "classpath*:packed/*.xml",
              "jar:" + jar.toUri() + "!/packed/an%20order.xml",
              "jar:file:" + jar + "!/packed/*.xml")) {
        assertWorks(way.mapper(location, Map.of()));
      }
      assertWorks(
          Mappers.builder().mappingFiles("classpath*:maps/**/*.xml", file.toString()).build());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void nothingIsFetchedAndNoExternalEntityIsRead() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://localhost:" + server.getAddress().getPort() + "/foreign";
      String foreignSchema =
          "<mappings xmlns='http://dozermapper.github.io/schema/bean-mapping'"
              + XSI
              + "'http://dozermapper.github.io/schema/bean-mapping "
              + url
              + "'>"
              + BODY
              + "</mappings>";
      assertWorks(builder(foreignSchema.getBytes(UTF_8)).build());
      assertWorks(
          builder(
                  ("<!DOCTYPE mappings PUBLIC '-//DOZER//DTD MAPPINGS//EN' '" + url + "'>" + FILE)
                      .getBytes(UTF_8))
              .build());
      Path secret = Files.writeString(folder.resolve("secret.txt"), "hunter2");
      for (String entity :
          List.of(
              "x SYSTEM '" + url + "'",
              "% x SYSTEM '" + url + "'",
              "x SYSTEM '" + secret.toUri() + "'")) {
        assertThatThrownBy(
                builder(
                        ("<!DOCTYPE mappings [<!ENTITY "
                                + entity
                                + ">]>"
                                + FILE.replace("street", "&x;"))
                            .getBytes(UTF_8))
                    ::build)
            .hasMessageContaining("x\" is never read")
            .hasMessageNotContaining("hunter2");
      }
      for (WayIn way : List.of(WayIn.BUILDER, WayIn.FACTORY_BEAN)) {
        for (String location : List.of(url, "jar:" + url + "!/a.xml", url + "/*.xml")) {
          assertThatThrownBy(() -> way.mapper(location, Map.of()))
              .hasMessageContaining("Mapping files are never read from the network.");
        }
      }
      assertThat(requests).hasValue(0);

      assertThatThrownBy(URI.create(url).toURL()::openStream)
          .isInstanceOf(FileNotFoundException.class);
      assertThat(requests).as("the server counts").hasValue(1);
    } finally {
      server.stop(0);
    }
  }

  @Data
  public static class Tags {
    private List<String> tags = new ArrayList<>(List.of("a"));
  }

  @Test
  void aDozer5FileStillInheritsTheGlobalRelationshipType() throws IOException {
    String body =
        "<configuration><relationship-type>non-cumulative</relationship-type></configuration>"
            + mapping(Tags.class, Tags.class)
            + "</mappings>";

    assertThat(
            builder(("<mappings xmlns='http://dozer.sourceforge.net'>" + body).getBytes(UTF_8))
                .build()
                .map(new Tags(), Tags.class)
                .getTags())
        .containsExactly("a");
    assertThat(
            builder((Xml.HEADER + body).getBytes(UTF_8))
                .build()
                .map(new Tags(), Tags.class)
                .getTags())
        .containsExactly("a", "a");
  }

  @Test
  void aDozer5BeanFactoryIsFoundUnderItsNewName() throws IOException {
    String file =
        FILE.replace("<class-b>", "<class-b bean-factory='org.dozer.factory.JAXBBeanFactory'>");

    assertThat(builder(file.getBytes(UTF_8)).check()).isEmpty();
  }

  @Test
  void aDamagedFileLoadsOrIsRefusedWithItsName() throws IOException {
    String variables =
        "<configuration><variables><variable name='v'>road</variable></variables></configuration>";
    String text =
        "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE mappings [<!ENTITY e 'x'>]><mappings>"
            + variables
            + BODY.replace(">road<", ">${v}<")
            + "</mappings>";
    List<String> scraps =
        List.of(
            "<",
            ">",
            "&",
            "&e;",
            "${",
            "}",
            "\\",
            "'",
            "\"",
            "\0",
            "\n",
            ".",
            "[0]",
            "[99999999999]",
            "this",
            " ",
            "<a/>",
            "<![CDATA[",
            "é",
            ",",
            "*",
            ":");
    Random random = new Random(5);
    int loaded = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 600);
    for (int round = 0; round < rounds; round++) {
      int at = random.nextInt(text.length());
      String damaged =
          text.substring(0, at)
              + scraps.get(random.nextInt(scraps.size()))
              + text.substring(Math.min(text.length(), at + random.nextInt(6)));
      byte[] bytes = damaged.getBytes(round % 8 == 0 ? UTF_16 : UTF_8);
      if (round % 5 == 0) {
        bytes[random.nextInt(round % 2 == 0 ? 4 : bytes.length)] = (byte) random.nextInt();
      }
      Throwable thrown = catchThrowable(builder(bytes)::check);
      if (thrown == null) {
        loaded++;
      } else {
        assertThat(thrown)
            .as(damaged)
            .isInstanceOf(InvalidMappingsException.class)
            .hasMessageFindingMatch("m\\.xml:\\d+: error");
      }
    }
    assertThat(loaded).isBetween(1, rounds / 2);
  }
}
