package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** A replaced {@code toString()} in a JVM that has {@code level-api} and no logging module. */
class ToStringAloneTest {
  private static final String BRIEF = "Member(id=7)";
  private static final String MEDIUM = "Member(id=7, town=Leeds)";
  private static final String ALL = "Member(id=7, town=Leeds, pin=***)";

  @TempDir Path directory;

  private Build build;

  @BeforeEach
  void compile() throws Exception {
    build =
        new Build(Compiler.JAVAC, directory)
            .replacing()
            .type(
                "Member",
                """
                @ToLevelledString(brief = "id", medium = "town")
                record Member(int id, String town, @Secret String pin) {
                  public static void main(String[] arguments) {
                    System.out.println(new Member(7, "Leeds", "0000"));
                  }
                }
                """)
            .clean();
  }

  @Test
  void aSystemPropertyBeatsTheClassPathFileAndABadOneIsIgnored() throws Exception {
    assertThat(build.run("shop.Member")).containsExactly(BRIEF);
    Files.writeString(
        build.classes().resolve("levelled.properties"),
        "levelled.detail.tostring = Medium \r\n",
        StandardCharsets.UTF_16);

    assertThat(build.run("shop.Member", "-Dlevelled.detail.to-string=all")).containsExactly(ALL);
    assertThat(build.run("shop.Member", "-Dlevelled.detail.tostring=loud"))
        .containsExactly(
            "Levelled: \"levelled.detail.tostring\" in the system properties is \"loud\". Use none,"
                + " brief, medium or all. The entry is ignored.",
            MEDIUM);
  }

  @Test
  void ifAShrinkerHasDroppedTheAnnotationsNothingShowsAndAWarningSaysWhy() throws Exception {
    Path file = build.classes().resolve("shop/Member.class");
    ClassNode member = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(member, 0);
    member.visibleAnnotations = null;
    member.fields.forEach(field -> field.visibleAnnotations = null);
    member.methods.forEach(method -> method.visibleAnnotations = null);
    member.recordComponents.forEach(component -> component.visibleAnnotations = null);
    ClassWriter writer = new ClassWriter(0);
    member.accept(writer);
    Files.write(file, writer.toByteArray());

    assertThat(build.run("shop.Member"))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("shop.Member has no renderer", "ProGuard"),
            text -> assertThat(text).isEqualTo("Member(<no renderer>)"));
  }
}
