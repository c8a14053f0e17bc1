package dev.levelled.migration.internal;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.text.PlainText;

/**
 * A class that the application gets in place of one of Dozer's. A module that needs it gets one,
 * beside its first user; it is among the tests only if no main code needs it.
 */
final class GeneratedClass {
  private final String simpleName;
  private final Set<Path> existing;
  private final Set<Path> generated = new HashSet<>();
  private final List<User> users = new ArrayList<>();

  private record User(Path file, String packageName) {
    SourceFolder folder() {
      return SourceFolder.of(file);
    }

    Path javaFile(String name) {
      String path = file.toString().replace('\\', '/');
      return Path.of(path.replaceFirst("(^|/)(src/\\w+)/(kotlin|groovy)/", "$1$2/java/"))
          .resolveSibling(name + ".java");
    }
  }

  /** {@code existing} holds the application's files once all have been scanned. */
  GeneratedClass(String simpleName, Set<Path> existing) {
    this.simpleName = simpleName;
    this.existing = existing;
  }

  void isNeededBy(JavaSourceFile file) {
    J.Package declaration = file.getPackageDeclaration();
    users.add(
        new User(file.getSourcePath(), declaration == null ? "" : declaration.getPackageName()));
  }

  /** The full name of the class in a file's module, if that module needs it. */
  Optional<String> nameFor(SourceFile file) {
    return firstUser(file.getSourcePath())
        .map(user -> (user.packageName.isEmpty() ? "" : user.packageName + ".") + nameBeside(user));
  }

  /** Returns the new files. A later cycle of the same run gets none. */
  List<SourceFile> generate(String source) {
    List<SourceFile> files = new ArrayList<>();
    for (User user : users.stream().flatMap(each -> firstUser(each.file).stream()).toList()) {
      String name = nameBeside(user);
      String header = user.packageName.isEmpty() ? "" : "package " + user.packageName + ";\n\n";
      if (generated.add(user.javaFile(name))) {
        files.add(
            PlainText.builder()
                .sourcePath(user.javaFile(name))
                .text(header + source.replace(simpleName, name))
                .build());
      }
    }
    return files;
  }

  /** A class in the unnamed package cannot be imported, so a user in a package comes first. */
  private Optional<User> firstUser(Path file) {
    return users.stream()
        .filter(user -> user.folder().module().equals(SourceFolder.of(file).module()))
        .min(
            comparing((User user) -> !user.folder().isMain())
                .thenComparing(user -> user.packageName.isEmpty())
                .thenComparing(User::file));
  }

  private String nameBeside(User user) {
    String name = simpleName;
    for (int n = 2;
        existing.contains(user.javaFile(name)) && !generated.contains(user.javaFile(name));
        n++) {
      name = simpleName + n;
    }
    return name;
  }
}
