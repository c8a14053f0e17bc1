package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.ToLevelledString;
import dev.levelled.processor.Build.Compiler;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The thread that rendered lives on, as a container's threads do. */
class RedeployTest {
  private static final String TEXT =
      "App(holder=%s, parts=[Plain[app=App(<cycle>)], {1=2.5}, Optional[NEW], ***])";

  /** A class of the container's own, which outlives the application whose objects it holds. */
  @ToLevelledString
  record Holder(Object value) {}

  @TempDir Path directory;

  @Test
  void anApplicationGoesWhenTheLibraryIsShared() throws Exception {
    WeakReference<ClassLoader> loader =
        deploy(
            getClass().getClassLoader(),
            Holder::new,
            TEXT.formatted("RedeployTest.Holder(value=App(<cycle>))"),
            application());

    assertCollected(loader);
  }

  @Test
  void anApplicationGoesWithItsOwnCopyOfTheLibrary() throws Exception {
    WeakReference<ClassLoader> loader =
        deploy(
            ClassLoader.getPlatformClassLoader(),
            app -> "none",
            TEXT.formatted("none"),
            application(),
            Build.API);

    assertCollected(loader);
  }

  private Path application() throws Exception {
    return new Build(Compiler.JAVAC, directory)
        .type(
            "App",
            """
            import java.util.*;
            import java.util.function.Function;

            @ToLevelledString
            class App implements Function<Function<Object, Object>, String> {
              record Plain(App app) {}
              @Secret static class Key {}

              Object holder;
              Object parts = List.of(new Plain(this), Map.of(1, 2.5), Optional.of(Thread.State.NEW), new Key());

              public String apply(Function<Object, Object> holding) {
                holder = holding.apply(this);
                for (int i = 0; i < 1_000; i++) Levelled.toString(this, ALL);
                return Levelled.toString(this, ALL);
              }
            }
            """)
        .clean()
        .classes();
  }

  @SuppressWarnings("unchecked")
  private static WeakReference<ClassLoader> deploy(
      ClassLoader parent, Function<Object, Object> holding, String text, Path... path)
      throws Exception {
    try (URLClassLoader loader = Build.loader(parent, path)) {
      var app = (Function<Object, String>) Build.instance(loader, "shop.App");
      assertThat(app.apply(holding)).isEqualTo(text);
      return new WeakReference<>(loader);
    }
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) throws Exception {
    for (int i = 0; i < 50 && !loader.refersTo(null); i++) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(loader.get()).isNull();
  }
}
