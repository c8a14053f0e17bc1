package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.tools.weaving.jpa.StaticWeaveProcessor;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Entities as the real providers rewrite them. Each line is a rendering and the SQL that it ran.
 */
class WovenEntitiesTest {
  private static final String MODEL =
      """
      import jakarta.persistence.*;
      import java.util.*;

      public class Model {
        @Entity(name = "Owner") @ToLevelledString
        public static class Owner { @Id long id; String name; String name() { return name; } }

        @Entity(name = "Basket") @ToLevelledString
        public static class Basket {
          @Id long id;
          @Basic(fetch = FetchType.LAZY) int weight;
          @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) Owner owner;
          @ElementCollection List<String> lines = new ArrayList<>();
          @ElementCollection Map<String, Integer> counts = new HashMap<>();

          static Basket example() {
            Basket basket = new Basket();
            basket.id = 1;
            basket.weight = 5;
            basket.owner = new Owner();
            basket.owner.id = 2;
            basket.owner.name = "Ada";
            basket.lines.add("tea");
            basket.counts.put("tea", 3);
            return basket;
          }

          Object lines() { return lines; }
          String load() { return weight + owner.name() + lines.size() + counts.size(); }
        }
      }
      """;

  /** Ends a class that has a {@code factory()} and counts {@code statements()}. */
  private static final String SCENARIO =
      """
        String line(Object value, java.util.function.BiFunction<Object, LevelOfDetail, String> how) {
          long before = statements();
          boolean levelled = dev.levelled.internal.Rendering.isOrHoldsLevelled(value);
          String text = how.apply(value, ALL).replace("Model.", "").replace('"', '\\'');
          return text + (levelled ? "" : " plain") + " " + (statements() - before) + "\\n";
        }

        public String call() {
          try (var factory = factory()) {
            try (var manager = factory.createEntityManager()) {
              manager.getTransaction().begin();
              manager.persist(Model.Basket.example());
              manager.getTransaction().commit();
            }
            try (var manager = factory.createEntityManager()) {
              var basket = manager.find(Model.Basket.class, 1L);
              String lines = line(basket, Levelled::toString) + line(basket, Levelled::toJson);
              lines += line(basket.lines(), Levelled::toString);
              long before = statements();
              basket.load();
              lines += (statements() > before ? "loading ran SQL" : "nothing is counted") + "\\n";
              return lines + line(basket, Levelled::toString) + line(basket.lines(), Levelled::toString);
            }
          }
        }
      }
      """;

  private static final String LOADED =
      """
      <not loaded> 0
      loading ran SQL
      Basket(id=1, weight=5, owner=Owner(id=2, name=Ada), lines=[tea], counts={tea=3}) 0
      [tea] plain 0
      """;

  private static final String ECLIPSELINK =
      """
      import org.eclipse.persistence.sessions.*;

      class Run extends SessionEventAdapter implements java.util.concurrent.Callable<String> {
        long count;

        @Override public void preExecuteCall(SessionEvent event) { count++; }
        long statements() { return count; }

        jakarta.persistence.EntityManagerFactory factory() {
          var factory = new org.eclipse.persistence.jpa.PersistenceProvider().createEntityManagerFactory("shop", null);
          factory.unwrap(Session.class).getEventManager().addListener(this);
          return factory;
        }
      """;

  @TempDir Path directory;

  @Test
  void eclipseLinksLazyCollectionsStayUnloaded() throws Exception {
    Build build = withEclipseLink("false");

    assertThat(run(build.classes()))
        .isEqualTo(
            """
            Basket(id=1, weight=5, owner=Owner(id=2, name=Ada), lines=<not loaded>, counts=<not loaded>) 0
            {'id':1,'weight':5,'owner':{'id':2,'name':'Ada'},'lines':null,'counts':null,\
            '_markers':['lines: <not loaded>','counts: <not loaded>']} 0
            """
                + LOADED);
  }

  @Test
  void eclipseLinksWovenAttributesStayUnloaded() throws Exception {
    assertThat(run(woven(withEclipseLink("static"))))
        .isEqualTo(
            """
            Basket(id=1, weight=<not loaded>, owner=<not loaded>, lines=<not loaded>, counts=<not loaded>) 0
            {'id':1,'weight':null,'owner':null,'lines':null,'counts':null,'_markers':\
            ['weight: <not loaded>','owner: <not loaded>','lines: <not loaded>','counts: <not loaded>']} 0
            """
                + LOADED);
  }

  @Test
  void hibernatesEnhancedAttributesStayUnloaded() throws Exception {
    String setUp =
        """
        class Run implements java.util.concurrent.Callable<String> {
          org.hibernate.SessionFactory sessions;

          long statements() { return sessions.getStatistics().getPrepareStatementCount(); }

          jakarta.persistence.EntityManagerFactory factory() {
            return sessions = new org.hibernate.cfg.Configuration()
                .addAnnotatedClasses(Model.Basket.class, Model.Owner.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:enhanced")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setProperty("hibernate.generate_statistics", true)
                .buildSessionFactory();
          }
        """;
    Build build = build().type("Model", MODEL).type("Run", setUp + SCENARIO).clean();
    enhance(build.classes(), "shop.Model$Owner", "shop.Model$Basket");

    assertThat(run(build.classes()))
        .isEqualTo(
            """
            Basket(id=1, weight=<not loaded>, owner=Owner(id=2, name=<not loaded>), lines=<not loaded>, counts=<not loaded>) 0
            {'id':1,'weight':null,'owner':{'id':2,'name':null,'_markers':['name: <not loaded>']},\
            'lines':null,'counts':null,'_markers':\
            ['weight: <not loaded>','lines: <not loaded>','counts: <not loaded>']} 0
            """
                + LOADED);
  }

  @Test
  void wovenFieldsNeverPrintEvenIfAnOldCompanionListsThem() throws Exception {
    Path base =
        woven(
            build()
                .type(
                    "Base",
                    "@jakarta.persistence.MappedSuperclass public class Base { @jakarta.persistence.Id long id = 1; }")
                .type("Some", "@jakarta.persistence.Entity public class Some extends Base {}")
                .clean(),
            "static",
            "shop.Base",
            "shop.Some");
    Build build =
        build()
            .against(base)
            .options("-proc:none")
            .type("Item", "@ToLevelledString class Item extends Base {}")
            .type(
                "Item$$Levelled",
                """
                final class Item$$Levelled {
                  static {
                    var renderer = dev.levelled.spi.Renderer.of(java.lang.invoke.MethodHandles.lookup(), "shop.Item");
                    renderer.field("shop.Base", "id", ALL);
                    renderer.field("shop.Base", "_persistence_primaryKey", ALL);
                    renderer.register();
                  }
                }
                """)
            .clean();

    try (URLClassLoader loader = Build.loader(getClass().getClassLoader(), base)) {
      assertThat(loader.loadClass("shop.Base")).hasDeclaredFields("_persistence_primaryKey");
    }
    assertThat(build.text("shop.Item", ALL, base)).isEqualTo("Item(id=1)");
  }

  private Build build() throws IOException {
    Build build = new Build(Compiler.JAVAC, directory).options("-nowarn");
    for (Class<?> library :
        List.of(Entity.class, Session.class, StaticWeaveProcessor.class, Enhancer.class)) {
      build.against(Build.locationOf(library));
    }
    return build;
  }

  private Build withEclipseLink(String weaving) throws IOException {
    Build build = build().type("Model", MODEL).type("Run", ECLIPSELINK + SCENARIO).clean();
    writeUnit(build, weaving, "shop.Model$Basket", "shop.Model$Owner");
    return build;
  }

  private static void writeUnit(Build build, String weaving, String first, String second)
      throws IOException {
    Files.writeString(
        Files.createDirectories(build.classes().resolve("META-INF")).resolve("persistence.xml"),
        """
        <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
          <persistence-unit name="shop">
            <class>%s</class>
            <class>%s</class>
            <properties>
              <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:%s"/>
              <property name="eclipselink.weaving" value="%3$s"/>
              <property name="eclipselink.ddl-generation" value="create-tables"/>
              <property name="eclipselink.cache.shared.default" value="false"/>
              <property name="eclipselink.logging.level" value="OFF"/>
            </properties>
          </persistence-unit>
        </persistence>
        """
            .formatted(first, second, weaving));
  }

  private Path woven(Build build, String weaving, String first, String second) throws Exception {
    writeUnit(build, weaving, first, second);
    return woven(build);
  }

  private Path woven(Build build) throws Exception {
    Path woven = Files.createDirectory(directory.resolve("woven"));
    StaticWeaveProcessor weaver =
        new StaticWeaveProcessor(build.classes().toFile(), woven.toFile());
    weaver.setClassLoader(getClass().getClassLoader());
    weaver.performWeaving();
    return woven;
  }

  private void enhance(Path classes, String... types) throws IOException {
    try (URLClassLoader loader = Build.loader(getClass().getClassLoader(), classes)) {
      Enhancer enhancer =
          new BytecodeProviderImpl()
              .getEnhancer(
                  new DefaultEnhancementContext() {
                    @Override
                    public ClassLoader getLoadingClassLoader() {
                      return loader;
                    }
                  });
      for (String type : types) {
        Path file = classes.resolve(type.replace('.', '/') + ".class");
        Files.write(file, enhancer.enhance(type, Files.readAllBytes(file)));
      }
    }
  }

  private Object run(Path classes) throws Exception {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = Build.loader(original, classes)) {
      Thread.currentThread().setContextClassLoader(loader);
      return ((Callable<?>) Build.instance(loader, "shop.Run")).call();
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }
}
