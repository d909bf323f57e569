package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Result;

/** What only a real process shows: the launcher, pipes, signals and a small heap. */
class ProcessIT {
  private static final Path LAMBDA = Path.of("data/lambda.fa").toAbsolutePath();

  @TempDir Path folder;

  @BeforeAll
  static void prepareTheLauncher() throws Exception {
    assertThat(Result.ofShell(Path.of("."), "\"$SS\" --version").ok()).startsWith("strandseek 0");
  }

  private Result shell(String script) throws Exception {
    return Result.ofShell(folder, script, LAMBDA);
  }

  @Test
  void theLauncherWorksThroughALinkWithAnyLocaleAndOptions() throws Exception {
    String script =
        "ln -s \"$SS\" link; name=$(printf 'l\\303\\244 *.fa'); cp \"$1\" \"$name\"; LC_ALL=C"
            + " JAVA_OPTS='-Xmx64m -XX:+UseParallelGC' ./link find -c -p GAATTC \"$name\"";
    assertThat(shell(script).quiet()).endsWith("\t5\t1\tl\u00C3\u00A4 *.fa\n");
  }

  @Test
  void theLauncherSaysWhenJavaIsAbsentOrTooOld() throws Exception {
    shell("JAVA_HOME= PATH=/nowhere \"$SS\" --version").fails(1, "Java is not installed");
    shell("JAVA_HOME=/nowhere \"$SS\" --version").fails(1, "JAVA_HOME");
    shell(
            "mkdir -p old/bin; printf '#!/bin/sh\\n"
                + "echo java version \\\\\"1.8.0_1\\\\\" >&2' >old/bin/java; chmod +x old/bin/java;"
                + " JAVA_HOME=old \"$SS\" --version")
        .fails(1, "1.8.0_1", "too old");
  }

  @Test
  void pipesAreReadToTheirEnd() throws Exception {
    assertThat(
            shell(
                    "(printf '>a\\n"
                        + "AC\\n"
                        + "' | gzip; sleep 1; printf '>b\\n"
                        + "GT\\n"
                        + "' | gzip) | \"$SS\" find -p AC - <(gzip <\"$1\") --max-hits 3")
                .columns(0))
        .containsExactly("a", "b", "NC_001416.1");
    assertThat(
            shell(
                    "mkfifo out; \"$SS\" find -p GAATTC -c \"$1\" -o out & cat out; wait; test -p"
                        + " out")
                .columns(2))
        .containsExactly("5");
  }

  @Test
  void aFullDiskIsReportedAndAReaderThatHasGoneIsNot() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    shell("\"$SS\" find -p GAATTC \"$1\" >/dev/full").fails(1, "standard output", "No space left");
    shell("\"$SS\" find -p GAATTC \"$1\" -o /dev/full").fails(1, "/dev/full", "No space left");
    assertThat(
            shell(
                    "yes ACGT 2>&- | \"$SS\" find -p ACGT | head -1 >/dev/null; echo"
                        + " ${PIPESTATUS[1]}")
                .quiet())
        .isEqualTo("141\n");
  }

  @Test
  void aRedirectedInputOrOutputIsProtectedToo() throws Exception {
    shell("cp \"$1\" x.fa; \"$SS\" find -p GAATTC x.fa >>x.fa").fails(2, "also an input");
    shell("\"$SS\" find -p GAATTC --format tsv -o x.fa <x.fa").fails(2, "also an input");
  }

  @Test
  void aLongRunOnATerminalShowsItsProgress() throws Exception {
    Result result =
        shell(
            "(cat \"$1\"; sleep 3) | JAVA_OPTS=-Dstrandseek.terminals=2 \"$SS\" find -c -p GAATTC");
    assertThat(result.columns(2)).containsExactly("5");
    assertThat(result.err()).contains("MB/s").endsWith("\r\033[K");
  }

  @Test
  void aSignalLeavesNoFile() throws Exception {
    String script =
        "mkdir t; TMPDIR=t \"$SS\" find --best -p ACGT -o t/hits.tsv <(yes ACGT 2>&-) & until [ -n"
            + " \"$(ls -A t)\" ]; do sleep 0.1; done; sleep 1; kill $!; wait $!; echo $? $(ls -A"
            + " t)";
    assertThat(shell(script).quiet()).isEqualTo("143\n");
  }

  @Test
  void memoryGrowsNeitherWithTheRecordNorWithTheHits() throws Exception {
    String script =
        "head -c $2 /dev/zero | tr '\\0' A | JAVA_OPTS=-Xmx64m \"$SS\" find -p $3 --no-header | wc"
            + " -l";
    assertThat(
            Result.ofShell(folder, script, "", 300_000_000, "A".repeat(70) + "C").quiet().strip())
        .isEqualTo("0");
    assertThat(Result.ofShell(folder, script, "", 5_000_000, "AAAA").quiet().strip())
        .isEqualTo("4999997");
  }

  @Test
  void limitsAreRefusedInASmallHeap() throws Exception {
    shell(
            "(printf '>'; yes | tr -d '\\n"
                + "') 2>&- | JAVA_OPTS=-Xmx128m \"$SS\" find -p ACGT; exit ${PIPESTATUS[1]}")
        .fails(1, "limit");
    shell(
            "yes ACGTACGTACGT 2>&- | JAVA_OPTS=-Xmx128m \"$SS\" find -f - \"$1\"; exit"
                + " ${PIPESTATUS[1]}")
        .fails(1, "more patterns", "-Xmx");
  }
}
