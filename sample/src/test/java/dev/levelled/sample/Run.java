package dev.levelled.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;

/** What one run of the program left behind. */
record Run(int exitCode, List<String> out, List<String> err) {

  /** The scan warns of any credential in this machine's environment that is too plain to mask. */
  Run {
    err = err.stream().filter(line -> !line.matches("Levelled: .*(mask|scan).*")).toList();
  }

  /** Runs the program in this JVM. The arguments are separated by single spaces. */
  static Run of(String arguments) {
    return of(arguments, new StringWriter());
  }

  static Run of(String arguments, Writer out) {
    PrintStream originalOut = System.out;
    PrintStream originalErr = System.err;
    System.setOut(new PrintStream(asciiTo(out), true, UTF_8)); // The tour logs there.
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      String[] args = arguments.isEmpty() ? new String[0] : arguments.split(" ", -1);
      int exitCode = Main.run(out, new PrintWriter(err, true, UTF_8), args);
      return new Run(
          exitCode, out.toString().lines().toList(), err.toString(UTF_8).lines().toList());
    } finally {
      System.setOut(originalOut);
      System.setErr(originalErr);
    }
  }

  private static OutputStream asciiTo(Writer out) {
    return new OutputStream() {
      @Override
      public void write(int character) throws IOException {
        out.write(character);
      }
    };
  }
}
