package dev.levelled.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.mapper.Mappers;
import dev.levelled.processor.LevelledProcessor;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mapper and logging agree on what is hidden, for classes from the real processor. */
class SecretsInMappingTest {
  private static final String MODEL =
      """
      package shop;

      import dev.levelled.*;

      public class Model {
        public static class Plain {
          String password = "invented";
          public String getPassword() { return password; }
          public void setPassword(String value) { password = value; }
          @Override public String toString() { return password; }
        }

        @ToLevelledString public record Annotated(@Secret String password) {}
        @ToLevelledString public record Omitting(@Omit String password) {}
        @ToLevelledString public static class Showing { String card; }
        public static class BelowAnnotated extends Showing {
          String password;
          public void setPassword(String value) { password = value; }
        }

        public static class Vendor extends Plain {}
        @ToLevelledString(of = Vendor.class) record VendorFields(@Secret String password) {}

        public static class WhollySecret extends Plain {}
        @Secret @ToLevelledString(of = WhollySecret.class) record WhollySecretFields() {}
      }
      """;

  @TempDir static Path folder;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    Path model = Files.writeString(folder.resolve("Model.java"), MODEL);
    Path data =
        Files.writeString(
            folder.resolve("Login.java"), "package data; public record Login(String password) {}");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    int exit =
        javac.run(
            null,
            null,
            null,
            "-d",
            folder.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "-nowarn",
            "-processor",
            LevelledProcessor.class.getName(),
            "-Alevelled.packages=data",
            model.toString(),
            data.toString());
    assertThat(exit).isZero();
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, SecretsInMappingTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Object mapped(Object source, String target) throws ClassNotFoundException {
    return Mappers.builder()
        .failOnUnmaskedSecrets(true)
        .build()
        .map(source, loader.loadClass(target));
  }

  private static Object holding(String type) throws ClassNotFoundException {
    return mapped(Map.of("password", "invented"), type);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.Model$Annotated", "shop.Model$Vendor", "data.Login"})
  void whatLoggingMasksMayNotBeCopiedIntoAPlainField(String type) throws Exception {
    Object source = holding(type);

    assertThat(Levelled.toString(source, LevelOfDetail.ALL)).contains("password=***");
    assertThatThrownBy(() -> mapped(source, "shop.Model$Plain"))
        .hasMessageContaining(".password is @Secret, but is mapped into Plain.password");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop.Model$Omitting",
        "shop.Model$BelowAnnotated",
        "shop.Model$Vendor",
        "shop.Model$WhollySecret",
        "data.Login"
      })
  void whatLoggingHidesMayTakeASecret(String type) throws Exception {
    Object target = mapped(holding("shop.Model$Annotated"), type);

    assertThat(target).extracting("password").isEqualTo("invented");
    assertThat(Levelled.toString(target, LevelOfDetail.ALL)).doesNotContain("invented");
  }
}
