package dev.levelled.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A chain of classes in files of their own, and the text that the manual promises for each. */
final class RandomHierarchy {
  static final int DEPTH = 4;

  private enum Annotation {
    NONE(""),
    LEVELLED("@ToLevelledString(brief = \"own%d\")"),
    KEEPS("@ToLevelledString(brief = \"own%d\", keepToString = true)");

    final String source;

    Annotation(String source) {
      this.source = source;
    }
  }

  private enum Method {
    INHERITED,
    WRITTEN,
    FINAL,
    ABSTRACT,
    LOMBOK
  }

  private record Type(String name, Annotation annotation, Method method, boolean isAbstract) {}

  private final List<Type> types = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final String name;

  RandomHierarchy(String name, Random random) {
    this.name = name;
    boolean finalAbove = false;
    boolean abstractAbove = false;
    boolean sealedAbove = false;
    String supertype = random.nextBoolean() ? "implements java.io.Serializable" : "";
    for (int level = 0; level < DEPTH; level++) {
      boolean leaf = level == DEPTH - 1;
      Method method =
          finalAbove || random.nextBoolean() ? Method.INHERITED : pick(Method.values(), random);
      if (leaf && (method == Method.ABSTRACT || (abstractAbove && method == Method.INHERITED))) {
        method = Method.WRITTEN;
      }
      finalAbove |= method == Method.FINAL;
      abstractAbove = method == Method.ABSTRACT || (abstractAbove && method == Method.INHERITED);
      Annotation annotation =
          random.nextBoolean() ? Annotation.LEVELLED : pick(Annotation.values(), random);
      Type type = new Type(name(level), annotation, method, abstractAbove);
      boolean sealed = !leaf && random.nextInt(4) == 0;
      boolean generic = random.nextInt(3) == 0;
      sources.add(
          String.join(
              " ",
              annotation.source.replace("%d", "" + level),
              method == Method.LOMBOK ? "@lombok.ToString" : "",
              "@SuppressWarnings({\"serial\", \"ToStringNotReplaced\"})",
              random.nextBoolean() ? "public" : "",
              type.isAbstract ? "abstract" : "",
              sealed ? "sealed" : sealedAbove ? "non-sealed" : "",
              "class " + type.name + (generic ? "<T extends Comparable<T>>" : ""),
              supertype,
              sealed ? "permits " + name(level + 1) : "",
              "{ int own" + level + " = " + level + "; " + methodOf(type) + " }"));
      types.add(type);
      sealedAbove = sealed;
      supertype = "extends " + type.name + (generic ? "<String>" : "");
    }
  }

  String name(int level) {
    return name + "Level" + level;
  }

  String source(int level) {
    return sources.get(level);
  }

  boolean isAbstract(int level) {
    return types.get(level).isAbstract;
  }

  /** The text of an instance; null if it is that of {@code Object}, with a hash code. */
  String expectedText(int level) {
    int top = level;
    for (int above = 0; above < level; above++) {
      top = types.get(above).method == Method.FINAL ? above : top; // Nothing overrides that.
    }
    for (int each = top; each >= 0; each--) {
      Type type = types.get(each);
      if (type.annotation == Annotation.LEVELLED) {
        return levelledText(level);
      } else if (type.method == Method.LOMBOK) {
        return type.name + "(own" + each + "=" + each + ")";
      } else if (type.method != Method.INHERITED) {
        return "written in " + type.name;
      }
    }
    return null;
  }

  private String levelledText(int level) {
    String nearest = "";
    List<String> members = new ArrayList<>();
    for (int each = 0; each <= level; each++) {
      if (types.get(each).annotation != Annotation.NONE) {
        nearest = types.get(each).name;
        members.add("own" + each + "=" + each);
      }
    }
    return nearest + "(" + String.join(", ", members) + ")";
  }

  private static String methodOf(Type type) {
    String body = " String toString() { return \"written in " + type.name + "\"; }";
    return switch (type.method) {
      case WRITTEN -> "@Override public" + body;
      case FINAL -> "@Override public final" + body;
      case ABSTRACT -> "@Override public abstract String toString();";
      case INHERITED, LOMBOK -> "";
    };
  }

  private static <T> T pick(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }
}
