package dev.levelled.mapper.woven;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.persistence.jpa.PersistenceProvider;
import org.eclipse.persistence.tools.weaving.jpa.StaticWeaveProcessor;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An entity that a provider has rewritten to load lazily maps as if it were loaded. */
@Tag("slow")
class WovenEntitiesTest {
  private static final List<Class<?>> ENTITIES = List.of(Shop.Owner.class, Shop.Basket.class);
  private static final String DTO =
      "Shop.BasketDto(note=fragile, owner=Shop.OwnerDto(name=Ada), counts={tea=3}, lines=[tea]) in java.util and java.util";
  private static final String COPY = "[counts, id, lines, note, owner] false";

  @TempDir Path classes;

  private interface Provider {
    EntityManagerFactory start(ClassLoader loader) throws ClassNotFoundException;
  }

  @Test
  void withEclipseLink(@TempDir Path plain) throws Exception {
    copyShop(plain);
    Files.writeString(
        Files.createDirectories(plain.resolve("META-INF")).resolve("persistence.xml"),
        """
        <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
          <persistence-unit name="shop">
            <class>%s</class>
            <class>%s</class>
            <properties>
              <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:woven"/>
              <property name="eclipselink.weaving" value="static"/>
              <property name="eclipselink.ddl-generation" value="create-tables"/>
              <property name="eclipselink.cache.shared.default" value="false"/>
              <property name="eclipselink.logging.level" value="OFF"/>
            </properties>
          </persistence-unit>
        </persistence>
        """
            .formatted(Shop.Owner.class.getName(), Shop.Basket.class.getName()));
    StaticWeaveProcessor weaver = new StaticWeaveProcessor(plain.toFile(), classes.toFile());
    weaver.setClassLoader(getClass().getClassLoader());
    weaver.performWeaving();

    assertMapsAsLoaded(
        loader -> new PersistenceProvider().createEntityManagerFactory("shop", null));
  }

  @Test
  void withHibernate() throws Exception {
    copyShop(classes);
    Enhancer enhancer = new BytecodeProviderImpl().getEnhancer(new DefaultEnhancementContext());
    for (Class<?> entity : ENTITIES) {
      Path file = classes.resolve(fileOf(entity));
      Files.write(file, enhancer.enhance(entity.getName(), Files.readAllBytes(file)));
    }

    assertMapsAsLoaded(
        loader ->
            new Configuration(
                    new BootstrapServiceRegistryBuilder().applyClassLoader(loader).build())
                .addAnnotatedClass(loader.loadClass(Shop.Owner.class.getName()))
                .addAnnotatedClass(loader.loadClass(Shop.Basket.class.getName()))
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:enhanced")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory());
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  private static void copyShop(Path folder) throws IOException {
    for (Class<?> type : Shop.class.getNestMembers()) {
      Path file = folder.resolve(fileOf(type));
      Files.createDirectories(file.getParent());
      try (InputStream in = type.getResourceAsStream("/" + fileOf(type))) {
        Files.copy(in, file);
      }
    }
  }

  private void assertMapsAsLoaded(Provider provider) throws Exception {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new RewrittenShop(classes.toUri().toURL())) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(loader.loadClass(Shop.Basket.class.getName()).getInterfaces()).isNotEmpty();
      try (EntityManagerFactory factory = provider.start(loader)) {
        Method calls =
            loader
                .loadClass(Shop.class.getName())
                .getMethod("mapReferences", EntityManagerFactory.class);

        assertThat(calls.invoke(null, factory)).isEqualTo(List.of(DTO, COPY, DTO, COPY));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  /** Prefers the rewritten classes to those on the class path. */
  private static final class RewrittenShop extends URLClassLoader {
    RewrittenShop(URL folder) {
      super(new URL[] {folder}, Shop.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(Shop.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
