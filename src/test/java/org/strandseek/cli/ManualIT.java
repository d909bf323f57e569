package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.strandseek.testing.Result;

/** What the docs and the examples show is what the program does. */
class ManualIT {
  private static final Path ROOT = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
  }

  static List<Path> recipes() throws IOException {
    return files("examples", ".sh");
  }

  @Test
  void theCommandReferenceIsCurrent() {
    assertThat(ROOT.resolve("docs/commands.md"))
        .as("copy target/manual/commands.md to docs")
        .hasContent(Manual.reference());
  }

  /** Runs a page's calls of strandseek, and checks the output where a text block follows them. */
  @ParameterizedTest
  @MethodSource("pages")
  void theCallsOnAPageWorkAndItsLinksLeadSomewhere(Path page) throws Exception {
    String text = Files.readString(page);
    Files.createSymbolicLink(folder.resolve("data"), ROOT.resolve("data"));
    Files.createSymbolicLink(folder.resolve("scripts"), ROOT.resolve("scripts"));
    for (Matcher block =
            Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?").matcher(text);
        block.find(); ) {
      String calls =
          block
              .group(1)
              .lines()
              .filter(line -> line.matches("(printf|(scripts/)?strandseek) .*"))
              .collect(Collectors.joining("\n"));
      Result result = Result.ofShell(folder, "set -e; PATH=$PWD/scripts:$PATH\n" + calls);
      String output = calls.matches("(?s).* (-v|--verbose)\\b.*") ? result.ok() : result.quiet();
      if (block.group(2) != null) {
        assertThat(output).as(calls).isEqualToNormalizingWhitespace(block.group(2));
      }
    }
    String prose = text.replaceAll("`[^`\n]+`", "code");
    for (Matcher link = Pattern.compile("]\\(([^)#:]+)[)#]").matcher(prose); link.find(); ) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
    assertThat(text).startsWith("# ");
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void recipesRun(Path recipe) throws Exception {
    assertThat(Result.ofShell(folder, "\"$1\"", recipe).quiet().lines()).hasSizeGreaterThan(1);
  }

  @Test
  void theJavaClientCompilesAndRuns() throws Exception {
    assertThat(
            Result.ofShell(
                    ROOT,
                    "\"$JAVA_HOME/bin/java\" -cp 'target/strandseek.jar:target/lib/*'"
                        + " examples/java/Client.java data/lambda.fa")
                .ok())
        .contains(
            "primer at 50: 13=1D6=",
            "ABA at [1, 3]",
            "\tNC_001416.1\t1\t60\t40M\t",
            "shared: 4, distance: 3");
  }

  static Stream<Arguments> libraryExamples() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/library.md"));
    return Pattern.compile("(?s)## ([^\n]*)\n[^#`]*```java\n(.*?)```\n\n```text\n(.*?)```")
        .matcher(page)
        .results()
        .map(example -> Arguments.of(example.group(1), example.group(2), example.group(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("libraryExamples")
  void theLibrarysExamplesPrintWhatItsPageSays(String job, String program, String output)
      throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    assertThat(
            Result.ofShell(
                    ROOT,
                    "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp target/strandseek.jar"
                        + " \"$1\"",
                    source)
                .ok())
        .as(job)
        .isEqualTo(output);
  }

  @Test
  void completionOffersCommandsOptionsAndValues() throws Exception {
    Files.writeString(folder.resolve("completion"), Manual.completion());
    String script =
        ". ./completion; try() { COMP_WORDS=(strandseek \"$@\"); COMP_CWORD=$#; _strandseek; echo"
            + " \"${COMPREPLY[*]}\"; }; try fi; try align --in; try find --format g; try find x";
    assertThat(Result.ofShell(folder, script).quiet())
        .isEqualTo("find filter\n--insert-size --interleaved\ngff3\n\n");
  }
}
