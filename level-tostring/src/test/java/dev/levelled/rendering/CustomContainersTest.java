package dev.levelled.rendering;

import static dev.levelled.rendering.Rendered.json;
import static dev.levelled.rendering.Rendered.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import java.lang.reflect.Proxy;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.ui.ModelMap;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.LinkedMultiValueMap;

class CustomContainersTest {
  private static final User USER = new User(1, "hunter2");

  @ToLevelledString
  @SuppressWarnings("LeakingToString")
  record User(int id, @Secret String word) {}

  @ToLevelledString
  record Box(Object value) {}

  @SuppressWarnings("serial")
  static class Headers extends LinkedHashMap<String, Object> {
    Headers(Object value) {
      put("key", "hidden");
      put("other", value);
    }

    @Override
    public String toString() {
      return size() + " headers";
    }
  }

  /** Keeps its elements in its superclass, but counts every reading. */
  @SuppressWarnings("serial")
  static class Codes extends ArrayList<Object> {
    int reads;

    Codes(Object value) {
      super(List.of("hidden", value));
    }

    @Override
    public Iterator<Object> iterator() {
      reads++;
      return super.iterator();
    }

    @Override
    public String toString() {
      return "codes";
    }
  }

  /** Has no {@code toString()} of its own, and counts every reading. */
  static class Remote extends AbstractMap<String, Object> {
    final Map<String, Object> cache;
    int reads;

    Remote(Map<String, Object> cache) {
      this.cache = cache;
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
      reads++;
      return cache.entrySet();
    }
  }

  static class Revealing extends Remote {
    Revealing(Map<String, Object> cache) {
      super(cache);
    }

    @Override
    public String toString() {
      return "revealing " + cache;
    }
  }

  static class Chain extends AbstractCollection<Object> {
    static class Link {
      Object value;
      Link next;
    }

    Link head;

    Chain(Object last, int length) {
      for (int i = 0; i < length; i++) {
        Link link = new Link();
        link.value = i == 0 ? last : "hidden";
        link.next = head;
        head = link;
      }
    }

    @Override
    public Iterator<Object> iterator() {
      throw new AssertionError("read");
    }

    @Override
    public int size() {
      throw new AssertionError("read");
    }

    @Override
    public String toString() {
      return "chain";
    }
  }

  @SuppressWarnings("serial")
  static class Pair extends AbstractMap.SimpleEntry<Object, Object> {
    Pair(Object value) {
      super("hidden", value);
    }

    @Override
    public String toString() {
      return "pair";
    }
  }

  static Stream<Arguments> ownText() {
    return Stream.of(
        row(Headers::new, "2 headers", "Headers"),
        row(
            value -> new Headers(Map.of("hidden", List.of("hidden", value))),
            "2 headers",
            "Headers"),
        row(value -> new Headers(new Codes(value)), "2 headers", "Headers"),
        row(Codes::new, "codes", "Codes"),
        row(Pair::new, "pair", "Pair"),
        row(value -> new Chain(value, 300), "chain", "Chain"),
        row(value -> new Revealing(Map.of("k", value)), "revealing {k=plain}", "Revealing"));
  }

  private static Arguments row(UnaryOperator<Object> holding, String ownText, String name) {
    return arguments(holding, ownText, name);
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("ownText")
  void itsOwnTextPrintsWhileItHoldsNothingLevelled(
      UnaryOperator<Object> holding, String ownText, String name) {
    Object container = holding.apply("plain");

    assertThat(Rendering.isOrHoldsLevelled(container)).isFalse();
    assertThat(text(new Box(container))).isEqualTo("Box(value=" + ownText + ")");
    assertThat(json(new Box(container))).isEqualTo("{'value':'" + ownText + "'}");
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("ownText")
  void otherwiseOnlyItsLevelledValuesPrint(
      UnaryOperator<Object> holding, String ownText, String name) {
    Object container = holding.apply(USER);
    String expected = name + "[User(id=1, word=***), <withheld>]";

    assertThat(Rendering.isOrHoldsLevelled(container)).isTrue();
    assertThat(text(container)).isEqualTo(expected);
    assertThat(json(new Box(container))).isEqualTo("{'value':'" + expected + "'}");
  }

  @Test
  void aCycleThroughOneEnds() {
    Headers headers = new Headers("plain");
    headers.put("box", new Box(headers));

    assertThat(text(headers)).isEqualTo("Headers[Box(value=Headers[<cycle>]), <withheld>]");
  }

  @Test
  void theSearchCallsNoMethodOfOne() {
    Remote plain = new Remote(Map.of("k", 1));
    Remote levelled = new Remote(Map.of("k", USER));
    Codes codes = new Codes(1);

    assertThat(Rendering.isOrHoldsLevelled(List.of(plain, codes))).isFalse();
    assertThat(Rendering.isOrHoldsLevelled(levelled)).isTrue();
    assertThat(List.of(plain.reads, levelled.reads, codes.reads)).containsOnly(0);
    assertThat(text(levelled)).isEqualTo("{k=User(id=1, word=***)}");
  }

  @Test
  void aViewThatMakesLevelledElementsIsKnownByItsType() {
    List<User> view =
        new AbstractList<>() {
          @Override
          public User get(int index) {
            return new User(index, "hunter2");
          }

          @Override
          public int size() {
            return 1;
          }
        };

    assertThat(Rendering.isOrHoldsLevelled(view)).isTrue();
    assertThat(text(view)).isEqualTo("[User(id=0, word=***)]");
  }

  @Test
  void aDynamicProxyIsSearchedThroughItsHandler() {
    List<User> users = List.of(USER);
    Object proxy =
        Proxy.newProxyInstance(
            null,
            new Class<?>[] {List.class},
            (self, method, arguments) -> method.invoke(users, arguments));

    assertThat(Rendering.isOrHoldsLevelled(proxy)).isTrue();
    assertThat(text(proxy)).endsWith("[User(id=1, word=***), <withheld>]");
  }

  static Stream<Object> wellKnown() {
    Map<String, Object> caseless = new LinkedCaseInsensitiveMap<>();
    caseless.put("k", USER);
    return Stream.of(
        ImmutableList.of("a", USER),
        ImmutableMap.of("k", USER),
        caseless,
        new LinkedMultiValueMap<>(Map.of("k", List.<Object>of(USER))),
        new ModelMap("k", USER));
  }

  @ParameterizedTest
  @MethodSource
  void wellKnown(Object container) {
    assertThat(Rendering.isOrHoldsLevelled(container)).isTrue();
    assertThat(text(container))
        .isEqualTo(container.toString().replace(USER.toString(), "User(id=1, word=***)"));
  }
}
