package dev.levelled.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
  @TempDir Path directory;

  @Test
  void namedModulesNeedOpenNothing() throws Exception {
    Build library =
        new Build(Compiler.JAVAC, directory)
            .options("--module-path", Build.API.toString())
            .file(
                "module-info.java", "module lib { requires transitive dev.levelled; exports lib; }")
            .file(
                "lib/Base.java",
                """
                package lib;
                @dev.levelled.ToLevelledString
                public class Base {
                  private long id = 1;
                  @dev.levelled.Secret private String card = "4111";
                  public Base() {}
                }
                """)
            .clean();
    Build shop =
        new Build(Compiler.JAVAC, directory)
            .options("--module-path", Build.joined(List.of(Build.API, library.classes())))
            .file("module-info.java", "module shop { requires lib; }")
            .type(
                "Main",
                """
                @ToLevelledString
                class Main extends lib.Base {
                  record Point(int x) {}
                  record Box(Object value) {}

                  private Point point = new Point(2);
                  private Box box = new Box(new lib.Base());

                  public static void main(String[] args) {
                    System.out.println(Levelled.toString(new Main(), ALL));
                  }
                }
                """)
            .clean();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = Build.joined(List.of(Build.API, library.classes(), shop.classes()));
    Process process =
        new ProcessBuilder(java, "-p", path, "-m", "shop/shop.Main")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .endsWith(
            "Levelled: shop.Main$Box may hold secrets but cannot be read, so it prints as"
                + " Box[<not open>]. Annotate it with @ToLevelledString, or open its package to"
                + " dev.levelled.",
            "Main(id=1, card=***, point=Point[x=2], box=Box[<not open>])");
  }
}
