package dev.levelled.processor.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.processor.internal.compiler.ClassOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The stand-ins of the module being built. An incremental build may compile a class without its
 * stand-in, so those that an earlier run has recorded in the output folder count too.
 */
public final class OwnStandIns {
  private final Elements elements;
  private final ClassOutput output;

  /** From the binary name of a class to that of its stand-in. */
  private @Nullable Map<String, String> names;

  public OwnStandIns(Elements elements, ClassOutput output) {
    this.elements = elements;
    this.output = output;
  }

  /** Read on first use, because javac cannot find its output folder before the first round. */
  private Map<String, String> names() {
    if (names == null) {
      names = recordedEarlier();
    }
    return names;
  }

  private Map<String, String> recordedEarlier() {
    Map<String, String> recorded = new HashMap<>();
    Path folder = output.find("META-INF/levelled");
    if (folder != null) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          recorded.put(file.getFileName().toString(), Files.readString(file, UTF_8).strip());
        }
      } catch (IOException e) {
        // A class that is missed here says so when it is first rendered.
      }
    }
    return recorded;
  }

  public void add(TypeElement standIn, TypeElement described) {
    names().put(binaryName(described), binaryName(standIn));
  }

  /** The stand-in of {@code type}, or null if it has none. */
  public @Nullable TypeElement of(TypeElement type) throws UnresolvedTypeException {
    String name = names().isEmpty() ? null : names().get(binaryName(type));
    return name == null ? null : Declaration.standInNamed(name, type, elements);
  }

  /** The same, but null unless the stand-in hides a member or the whole. */
  public @Nullable TypeElement hiding(TypeElement type) throws UnresolvedTypeException {
    TypeElement standIn = of(type);
    if (standIn == null) {
      return null;
    }
    boolean hides =
        MemberAnnotations.on(standIn).hides()
            || OwnMembers.of(standIn).stream()
                .map(Member::marks)
                .anyMatch(MemberAnnotations::hides);
    return hides ? standIn : null;
  }

  private String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }
}
