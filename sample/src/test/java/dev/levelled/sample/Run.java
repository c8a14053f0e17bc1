package dev.levelled.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;

/** What one run of the program left behind. */
record Run(int exitCode, List<String> out, List<String> err) {

  /** Runs the program in this JVM. The arguments are separated by single spaces. */
  static Run of(String arguments) {
    return of(arguments, new StringWriter());
  }

  static Run of(String arguments, Writer out) {
    PrintStream original = System.err;
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      String[] args = arguments.isEmpty() ? new String[0] : arguments.split(" ", -1);
      int exitCode = Main.run(out, new PrintWriter(err, true, UTF_8), args);
      return new Run(
          exitCode, out.toString().lines().toList(), err.toString(UTF_8).lines().toList());
    } finally {
      System.setErr(original);
    }
  }
}
