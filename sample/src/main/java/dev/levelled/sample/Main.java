package dev.levelled.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/** Runs a command, and turns what can go wrong into one line and an exit code. */
public final class Main {
  private Main() {}

  /** Exits with 0, with 2 for bad usage, or with 1 if the result could not be written. */
  public static void main(String[] args) {
    // System.out would swallow the failure that tells of a closed pipe or a full disk.
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
  }

  static int run(Writer out, PrintWriter err, String... args) {
    return new CommandLine(new Commands(new Output(out)))
        .setOut(new PrintWriter(out))
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> badUsage(mistake, err))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof UncheckedIOException
                  && failure.getCause() instanceof IOException unwritten) {
                return failedWrite(unwritten, err);
              }
              throw failure;
            })
        .execute(args);
  }

  private static int badUsage(ParameterException mistake, PrintWriter err) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    String problem = String.valueOf(mistake.getMessage()).replaceFirst("^Error: ", "");
    // The message quotes the arguments, which may hold line breaks or go on for pages.
    err.println(
        command + ": " + Levelled.toString(problem, LevelOfDetail.MEDIUM) + " (see --help)");
    return ExitCode.USAGE;
  }

  private static int failedWrite(IOException failure, PrintWriter err) {
    // A reader such as head has seen enough. Java tells this case apart by its message alone.
    if (failure.toString().toLowerCase(Locale.ROOT).contains("pipe")) {
      return ExitCode.OK;
    }
    err.println(Commands.NAME + ": Cannot write to standard output: " + failure.getMessage());
    return ExitCode.SOFTWARE;
  }
}
