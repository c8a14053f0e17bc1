package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.MoreObjects;
import dev.levelled.Levelled;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.style.ToStringCreator;

/** Which forms of {@code toString()} make a data class, and which leave the class alone. */
class DataClassFormsTest {
  /** Each body lists the name and the password, and leaves the note out. */
  private static final List<String> LISTINGS =
      """
      return "Login{" + "name='" + name + '\\'' + ", password='" + password + '\\'' + '}';
      return "Login [name=" + this.name + ", password=" + getPassword() + "]";
      return "Login [getName()=" + getName() + ", getPassword()=" + getPassword() + "]";
      return "Login [" + (name != null ? "name=" + name + ", " : "") + (password != null ? "password=" + password : "") + "]";
      return getClass().getSimpleName() + "(name = " + name + ", password = " + String.valueOf(password) + ")";
      return "shop.Login[ name=" + name + " password=" + (password == null ? null : password.toString()) + " ]";
      return String.format("Login[name='%s', password='%s']", name, password);
      return "Login{name=%s, password=%s}".formatted(name, password);
      return new StringBuilder(64).append("Login{name=").append(name).append(", password=").append(password).append('}').toString();
      final StringBuffer sb = new StringBuffer("Login{"); sb.append("name='").append(name).append('\\''); if (password != null) { sb.append(", password=").append(password); } sb.append('}'); return sb.toString();
      StringBuilder sb = new StringBuilder(); sb.append("class Login {\\n"); sb.append("    name: ").append(toIndentedString(name)).append("\\n"); sb.append("    password: ").append(toIndentedString(password)).append("\\n"); sb.append("}"); return sb.toString();
      return new StringJoiner(", ", Login.class.getSimpleName() + "[", "]").add("name='" + name + "'").add("password='" + password + "'").toString();
      return MoreObjects.toStringHelper(this).omitNullValues().add("name", name).add("password", password).toString();
      var helper = MoreObjects.toStringHelper("Login"); helper.add("name", name); helper.add("password", password); return helper.toString();
      return new ToStringBuilder(this, ToStringStyle.SHORT_PREFIX_STYLE).appendSuper(super.toString()).append("name", name).append("password", password).build();
      return ToStringBuilder.reflectionToString(this);
      return ReflectionToStringBuilder.reflectionToString(this, ToStringStyle.MULTI_LINE_STYLE);
      return new ReflectionToStringBuilder(this).toString();
      StringBuilder sb = new StringBuilder(); sb.append(getClass().getSimpleName()); sb.append(" ["); sb.append("Hash = ").append(hashCode()); sb.append(", name=").append(name); sb.append(", password=").append(password); sb.append(", serialVersionUID=").append(serialVersionUID); sb.append("]"); return sb.toString();
      StringBuffer buffer = new StringBuffer(); buffer.append(getClass().getName()).append("@").append(Integer.toHexString(hashCode())).append(" ["); buffer.append("name").append("='").append(getName()).append("' "); buffer.append("password").append("='").append(getPassword()).append("' "); buffer.append("]"); return buffer.toString();
      StringBuilder sb = new StringBuilder(); sb.append(Login.class.getName()).append('@').append(Integer.toHexString(System.identityHashCode(this))).append('['); sb.append("name"); sb.append('='); sb.append(((this.name == null)?"<null>":this.name)); sb.append(','); sb.append("password"); sb.append('='); sb.append(((this.password == null)?"<null>":this.password)); sb.append(','); if (sb.charAt((sb.length()- 1)) == ',') { sb.setCharAt((sb.length()- 1), ']'); } else { sb.append(']'); } return sb.toString();
      return "Login{name=<" + (getName() == null ? "" : name) + ">, password=(" + password + ")}";
      return new ToStringCreator(this).append("name", this.getName()).append("password", password).toString();
      """
          .lines()
          .toList();

  /** Each body gives a value, or masks or computes. */
  private static final List<String> OTHERS =
      """
      return name;
      return name + ":" + password;
      return "login/" + name;
      return "Login(" + name + ", " + password + ")";
      return "Login-" + name;
      return "Login{}";
      return "Login{name=" + name + ", password=***}";
      return "Login{name=" + name + ", password=" + "[PROTECTED]" + "}";
      return "Login{name=" + name + ", password=" + (password == null ? null : "*") + "}";
      return "Login{name=" + name + ", password=****" + note + "}";
      return "Login{name=" + name + ", password=" + password.length() + "}";
      return "Login{name=" + name.toUpperCase(Locale.ROOT) + "}";
      return "Login{name=" + name + ", note=" + getNote() + "}";
      return "Login{name=" + name + ", size=" + getSize() + "}";
      return "Login{name=" + name + " (verified)}";
      return "Login{name=" + (name.isEmpty() ? password : name) + "}";
      return "Login{name=" + name + ", note=" + (consent == null ? "hidden" : note) + "}";
      return "Login{name=" + name + ", note=" + getNoteIfAllowed() + "}";
      return "Login{name=" + name + ", note=" + getNoteOrStars() + "}";
      StringBuilder sb = new StringBuilder("Login{name=").append(name); if (consent != null) { sb.append(", note=").append(note); } return sb.toString();
      return String.format("Login[name=%s, hasNote=%b]", name, note);
      return "Login{name=" + name + ", password=" + password.hashCode() + "}";
      return "Login [name=" + name + ", getClass()=" + getClass() + "]";
      return "Login@" + Integer.toHexString(hashCode());
      return "Login{name=" + name + ", version=" + VERSION + "}";
      String password = "***"; return "Login{name=" + name + ", password=" + password + "}";
      if (name.isEmpty()) { return "Login{password=" + password + "}"; } return "Login{name=" + name + "}";
      return String.format("Login[name=%s, note=%.1s]", name, note);
      return new StringJoiner(",").add(name).add(password).toString();
      return MoreObjects.toStringHelper(this).add("name", name).add("password", "***").toString();
      return MoreObjects.toStringHelper(this).addValue(name).toString();
      return new ToStringBuilder(this, ToStringStyle.JSON_STYLE).append("name", name).toString();
      return ReflectionToStringBuilder.toStringExclude(this, "password").replaceAll("@.*?\\\\[", "[");
      """
          .lines()
          .toList();

  private static final String LOGIN =
      """
      import java.util.*;
      import com.google.common.base.MoreObjects;
      import org.apache.commons.lang3.builder.*;
      import org.springframework.core.style.ToStringCreator;
      class Login {
        static final int VERSION = 1;
        static final long serialVersionUID = 1;
        transient Object consent;
        String name = "ada";
        String password = "not-a-real-password";
        transient String note = "private";
        String getName() { return name; }
        String getPassword() { return this.password; }
        String getNote() { return note.substring(0, 1); }
        String getNoteIfAllowed() { if (consent == null) { return "hidden"; } return note; }
        String getNoteOrStars() { return consent == null ? "***" : note; }
        int getSize() { return name.length(); }
        private String toIndentedString(Object value) { return String.valueOf(value); }
        @Override public String toString() { BODY }
      }
      """;

  private static Build levelled;
  private static Build stock;

  @BeforeAll
  static void compile(@TempDir Path directory) throws Exception {
    levelled = withEveryForm(new Build(Build.Compiler.JAVAC, directory).levelling("shop"));
    stock = withEveryForm(new Build(Build.Compiler.JAVAC, directory).options("-proc:none"));
  }

  private static Build withEveryForm(Build build) throws Exception {
    for (Class<?> library :
        List.of(MoreObjects.class, ToStringBuilder.class, ToStringCreator.class)) {
      build.against(Build.locationOf(library));
    }
    for (int i = 0; i < LISTINGS.size(); i++) {
      build.type("Listing" + i, source(LISTINGS.get(i), "Listing" + i));
    }
    for (int i = 0; i < OTHERS.size(); i++) {
      build.type("Other" + i, source(OTHERS.get(i), "Other" + i));
    }
    return build.options("-Xlint:-classfile").clean();
  }

  private static String source(String body, String name) {
    return LOGIN.replace("BODY", body).replace("Login", name);
  }

  static IntStream listings() {
    return IntStream.range(0, LISTINGS.size());
  }

  static IntStream others() {
    return IntStream.range(0, OTHERS.size());
  }

  @ParameterizedTest
  @MethodSource("listings")
  void aListingIsLevelledAndShowsNoMoreThanItDid(int index) throws Exception {
    String name = "Listing" + index;

    assertThat(List.of(levelled.concatenated(name).get(0), levelled.text("shop." + name, ALL)))
        .as(LISTINGS.get(index))
        .containsOnly(name + "(name=ada, password=***)");
  }

  @ParameterizedTest
  @MethodSource("others")
  void anyOtherClassIsLeftAsItWas(int index) throws Exception {
    String name = "Other" + index;
    Path file = Path.of("shop", name + ".class");

    assertThat(levelled.classes().resolve(file))
        .as(OTHERS.get(index))
        .hasSameBinaryContentAs(stock.classes().resolve(file));
    try (URLClassLoader loader = levelled.loader()) {
      Object instance = Build.instance(loader, "shop." + name);
      assertThat(Levelled.toString(instance, ALL)).isEqualTo(instance.toString());
    }
    assertThat(Files.readString(levelled.generated().resolve("levelled-report.txt")))
        .contains("shop." + name + "\n  left alone, because ");
  }
}
