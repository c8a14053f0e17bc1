package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.MappingMetadata;
import dev.levelled.mapper.internal.introspection.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.ProxyFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Under random files, a graph of Hibernate's proxies maps as the graph of their entities does. */
@Tag("slow")
class ProxyDifferentialTest {
  /** As in Hibernate, the proxy for a {@code SpecialPart} is only a {@code Part}. */
  private final Map<Class<?>, ProxyFactory> factories =
      Stream.of(Left.class, Left.Part.class, Right.class, Right.Part.class, Stamp.class)
          .collect(Collectors.toMap(type -> type, ProxyDifferentialTest::proxyFactory));

  private int proxiesMade;

  private static ProxyFactory proxyFactory(Class<?> type) {
    ProxyFactory factory =
        new BytecodeProviderImpl().getProxyFactoryFactory().buildProxyFactory(null);
    factory.postInstantiate(type.getName(), type, Set.of(HibernateProxy.class), null, null, null);
    return factory;
  }

  @Test
  void proxiesGiveWhatTheirEntitiesGive() {
    int requests = 0;
    for (Scenario scenario : Scenario.all(RandomMappings::fileForOurBuilder, Requests::javaBeans)) {
      Mapper ofEntities = new Replacing(scenario.ours().build(), UnaryOperator.identity());
      for (Execution execution : List.of(Execution.DIRECT, Execution.COMPILED)) {
        Mapper ofProxies = new Replacing(execution.of(scenario.ours()::build), this::proxyFor);
        for (int request = 0; request < Scenario.REQUESTS; request++, requests++) {
          withoutHooks(scenario.send(request, ofProxies))
              .assertSameAs(
                  withoutHooks(scenario.send(request, ofEntities)),
                  scenario.describe(request, execution));
        }
      }
    }

    assertThat(proxiesMade).isGreaterThan(2 * requests);
  }

  /** Listeners and field mappers are meant to see the proxy, so their notes are left out. */
  private static Outcome withoutHooks(Outcome outcome) {
    List<String> lines = outcome.lines().stream().filter(line -> !line.contains(" | ")).toList();
    return new Outcome(lines, outcome.failure(), outcome.wrongTypes());
  }

  /**
   * Puts stand-ins in place of the entities for the length of a call. Both sides go through it,
   * since refilling a set drops the elements that have become equal since they were added.
   */
  private record Replacing(Mapper mapper, UnaryOperator<Object> standIn) implements Mapper {
    private Object withProxies(Object root) {
      IdentityHashMap<Object, Object> proxies = new IdentityHashMap<>();
      return new Replacement(value -> proxies.computeIfAbsent(value, standIn)).in(root);
    }

    @Override
    public <T> T map(Object source, Class<T> type, String mapId) {
      try {
        return type.cast(withoutProxies(mapper.map(withProxies(source), type, mapId)));
      } finally {
        withoutProxies(source);
      }
    }

    @Override
    public void map(Object source, Object target, String mapId) {
      try {
        mapper.map(withProxies(source), withProxies(target), mapId);
      } finally {
        withoutProxies(source);
        withoutProxies(target);
      }
    }

    @Override
    public <T> T map(Object source, Class<T> type) {
      return map(source, type, null);
    }

    @Override
    public void map(Object source, Object target) {
      map(source, target, null);
    }

    @Override
    public MappingMetadata getMappingMetadata() {
      return mapper.getMappingMetadata();
    }

    @Override
    public MapperModelContext getMapperModelContext() {
      return mapper.getMapperModelContext();
    }
  }

  private Object proxyFor(Object value) {
    ProxyFactory factory =
        factories.getOrDefault(value.getClass(), factories.get(value.getClass().getSuperclass()));
    if (factory == null) {
      return value;
    }
    HibernateProxy proxy = factory.getProxy(proxiesMade++, null);
    proxy.getHibernateLazyInitializer().setImplementation(value);
    return proxy;
  }

  private static Object withoutProxies(Object root) {
    return new Replacement(UnaryOperator.identity()).in(root);
  }

  /** Changes a graph in place: each entity, or proxy of one, gives way to the function's result. */
  private static final class Replacement {
    private final UnaryOperator<Object> replacement;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    Replacement(UnaryOperator<Object> replacement) {
      this.replacement = replacement;
    }

    Object in(Object given) {
      if (given == null) {
        return null;
      }
      Object value = Hibernate.unproxy(given);
      if (seen.add(value)) {
        replaceWithin(value);
      }
      return replacement.apply(value);
    }

    private static boolean isBean(Object value) {
      return value != null
          && value.getClass().getName().startsWith("dev.levelled")
          && !(value instanceof Enum);
    }

    @SuppressWarnings("unchecked")
    private void replaceWithin(Object value) {
      if (value instanceof Object[] array) {
        Arrays.setAll(array, i -> in(array[i]));
      } else if (value instanceof Collection<?> collection) {
        List<Object> after = new ArrayList<Object>(collection).stream().map(this::in).toList();
        if (after.stream().anyMatch(Replacement::isBean)) {
          collection.clear();
          ((Collection<Object>) collection).addAll(after);
        }
      } else if (value instanceof Map<?, ?> map) {
        // An unmodifiable map keeps its entities, which then stand beside their own proxies.
        boolean modifiable = value instanceof HashMap || value instanceof TreeMap;
        for (Map.Entry<?, Object> entry : ((Map<?, Object>) map).entrySet()) {
          Object replaced = in(entry.getValue());
          if (modifiable) {
            entry.setValue(replaced);
          }
        }
      } else if (isBean(value)) {
        for (Field field : Snapshot.fieldsOf(value.getClass())) {
          Object replaced = in(Snapshot.read(field, value));
          if (!Modifier.isFinal(field.getModifiers())) {
            Members.set(field, value, replaced);
          }
        }
      }
    }
  }
}
