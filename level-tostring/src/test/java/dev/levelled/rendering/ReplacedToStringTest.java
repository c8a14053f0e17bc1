package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.MEDIUM;
import static dev.levelled.rendering.Rendered.json;
import static dev.levelled.rendering.Rendered.text;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.spi.ReplacedToString;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.aop.framework.ProxyFactory;

/** The classes here have by hand the prologue that the processor gives them. */
@ExtendWith(TestOptions.class)
@SuppressWarnings("LeakingToString")
class ReplacedToStringTest {
  @ToLevelledString(brief = "part", medium = "id")
  static class User {
    Object part;
    int id = 1;
    @Secret String word = "hunter2";

    User(Object part) {
      this.part = part;
    }

    @Override
    public String toString() {
      String text = ReplacedToString.of(this);
      return text != null ? text : word;
    }
  }

  @Secret(keepLast = 4)
  static class Card {
    @Override
    public String toString() {
      String text = ReplacedToString.of(this);
      return text != null ? text : "4111111111111234";
    }
  }

  static class DebitCard extends Card {
    @Override
    public String toString() {
      String text = ReplacedToString.of(this);
      return text != null ? text : "debit " + super.toString();
    }
  }

  static class Holder {
    Object held;

    Holder(Object held) {
      this.held = held;
    }

    @Override
    public String toString() {
      return "Holder(" + held + ")";
    }
  }

  @Test
  void theSettingDecidesOutsideARenderingAndTheRenderingInside() {
    Holder holder = new Holder(new User("a"));

    assertThat(plain(holder)).isEqualTo("Holder(User(part=a))");
    TestOptions.toStringDetail(MEDIUM);
    assertThat(plain(holder)).isEqualTo("Holder(User(part=a, id=1))");
    assertThat(text(holder)).isEqualTo("Holder(User(part=a, id=1, word=***))");
    assertThat(json(List.of(holder))).isEqualTo("['Holder(User(part=a, id=1, word=***))']");
  }

  @Test
  void aCycleThroughAPlainHolderEnds() {
    User user = new User(null);
    user.part = new Holder(user);

    assertThat(plain(user)).isEqualTo("User(part=Holder(User(<cycle>)))");
  }

  @Test
  void textInsideAHolderIsEscapedAndCutOnce() {
    User inner = new User("\n" + "x".repeat(299));

    assertThat(plain(new User(new Holder(inner))))
        .isEqualTo("User(part=Holder(User(part=\\n" + "x".repeat(199) + "...(100 more chars))))");
    assertThat(plain(new User(new Holder(nCopies(100, inner)))).length()).isLessThan(4_000);
    assertThat(plain(new User(new Holder("x".repeat(300))))).endsWith("x...(108 more chars))");
  }

  @Test
  void aSecretGivesItsOriginalTextToTheLibraryAlone() {
    assertThat(plain(new Card())).isEqualTo("***1234");
    assertThat(plain(new DebitCard())).isEqualTo("***1234");
    assertThat(text(new Holder(new DebitCard()))).isEqualTo("Holder(***1234)");
  }

  @Test
  void aProxyGivesWhatItsTargetGives() {
    assertThat(text(new ProxyFactory(new Card()).getProxy())).isEqualTo("***1234");
    assertThat(plain(new ProxyFactory(new User("a")).getProxy())).isEqualTo("User(part=a)");
  }

  @ToLevelledString
  record Wallet(@Secret(keepLast = 2) Object content, @Secret(token = true) Object again) {}

  @Test
  void nothingIsRevealedOfAHolderOfReplacedObjects() {
    TestOptions.tokenKey("k".repeat(32));
    Holder holder = new Holder(new Card());

    assertThat(text(new Wallet(holder, holder))).isEqualTo("Wallet(content=***, again=***)");
  }

  @Test
  void aSubclassMayBuildOnIt() {
    class Admin extends User {
      Admin() {
        super("a");
      }

      @Override
      public String toString() {
        return "admin " + super.toString();
      }
    }

    assertThat(plain(new Admin())).isEqualTo("admin User(part=a)");
  }

  @Test
  void aHandWrittenMethodThatCallsItGetsTheAnnotationsText() {
    class Guest extends User implements LevelledToString {
      Guest() {
        super("a");
      }

      @Override
      public String toString(LevelOfDetail detail) {
        return "guest " + this;
      }
    }

    assertThat(plain(new Guest())).isEqualTo("guest User(part=a)");
    assertThat(text(new Guest())).isEqualTo("guest User(part=a, id=1, word=***)");
  }

  @Test
  void itNeverThrows() {
    assertThat(plain(new User(new RandomGraph.Throwing())))
        .isEqualTo("User(part=<threw IllegalStateException>)");
  }

  private static String plain(Object value) {
    return value.toString().replace("ReplacedToStringTest.", "");
  }
}
