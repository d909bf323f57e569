package org.strandseek.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a command left: its status, and its two streams with a character for each byte. */
public record Result(int status, String out, String err) {
  /**
   * Runs a bash script in a folder. In it, $SS is the checkout's launcher and $1... the arguments.
   */
  public static Result ofShell(Path folder, String script, Object... arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c", script, "bash"));
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    Path out = Files.createTempFile("result", ".out");
    Path err = Files.createTempFile("result", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("SS", Path.of("scripts/strandseek").toAbsolutePath().toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ends: " + script).isTrue();
      return new Result(
          process.exitValue(),
          Files.readString(out, ISO_8859_1),
          Files.readString(err, ISO_8859_1));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The output of a command that must have succeeded. */
  public String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The output of a command that must have succeeded without a word. */
  public String quiet() {
    assertThat(err).isEmpty();
    return ok();
  }

  /** Some columns, counted from 0 and joined by blanks, of each row below the header. */
  public List<String> columns(int... wanted) {
    return columnsOf(ok().lines().skip(1), wanted);
  }

  public static List<String> columnsOf(Stream<String> lines, int... wanted) {
    return lines
        .map(line -> line.split("\t", -1))
        .map(
            cells -> Arrays.stream(wanted).mapToObj(i -> cells[i]).collect(Collectors.joining(" ")))
        .toList();
  }

  /** Checks for a failure with a short message that has some phrases. */
  public void fails(int expected, String... phrases) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err)
        .startsWith("strandseek: ")
        .contains(phrases)
        .doesNotContain("\tat ", "internal error");
    assertThat(err.lines().count()).as(err).isLessThanOrEqualTo(2);
  }
}
