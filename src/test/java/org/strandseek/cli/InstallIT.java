package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strandseek.cli.command.Command;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

/** The archive and the library, from a clone outside the checkout. */
class InstallIT {
  /** A version of its own, so that the test replaces nothing in the local Maven repository. */
  private static final String VERSION = "0.0.0-install-test";

  @TempDir static Path folder;

  @BeforeAll
  static void cloneAndInstall() throws Exception {
    Outside.onlyInCi();
    String script =
        """
        set -e
        git clone -q "file://$1" clone
        sed -i "0,/<version>.*</s//<version>$2</" clone/pom.xml
        clone/scripts/strandseek find -c -p GAATTC clone/data/lambda.fa
        (cd clone && mvn -B -q -Dmaven.test.skip=true install >&2)
        mkdir 'a b' && tar -xzf "clone/target/strandseek-$2.tar.gz" -C 'a b' --strip-components 1
        """;
    assertThat(Result.ofShell(folder, script, Path.of("").toAbsolutePath(), VERSION).columns(2))
        .containsExactly("5");
  }

  static Stream<Path> javas() throws IOException {
    Outside.onlyInCi();
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return homes
          .filter(
              home -> !Files.isSymbolicLink(home) && Files.isExecutable(home.resolve("bin/java")))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void everyCommandRunsWithoutAWarning(Path java) throws Exception {
    String examples = Main.commands().stream().map(Command::examples).collect(Collectors.joining());
    String script =
        """
        set -e
        export JAVA_HOME=$1 PATH="$PWD/a b/bin:$PATH"
        mkdir -p work && cd work && ln -sfn '../a b/share/doc/strandseek/data' data
        strandseek find -p GAATTC data/lambda.fa -o x.zst
        strandseek compare data/lambda.fa data/lambda.fa --plot x.png
        strandseek align data/lambda.fa data/lambda_1.fq --sort -o x.cram
        """;
    assertThat(Result.ofShell(folder, script + examples, java).quiet()).contains("21226", "500");
    String stale =
        "for archive in 'a b'/share/strandseek/*.jsa; do rm -f \"$archive\"; echo stale"
            + " >\"$archive\"; done; JAVA_HOME=$1 'a b/bin/strandseek' --version";
    assertThat(Result.ofShell(folder, stale, java).quiet())
        .isEqualTo("strandseek " + VERSION + "\n");
  }

  @Test
  void aReadOnlyCopyWithAMovedArchiveRunsAndHeedsAJobsLimits() throws Exception {
    String script =
        """
        set -e
        'a b/bin/strandseek' --version >/dev/null
        cp -r 'a b' moved && chmod -R a+rX,a-w moved && chmod a+rx .
        trap 'chmod -R u+w moved' EXIT
        [ "$(id -u)" != 0 ] || as_user='setpriv --reuid 65534 --regid 65534 --clear-groups'
        $as_user moved/bin/strandseek find -c -p GAATTC moved/share/doc/strandseek/data/lambda.fa
        export SLURM_CPUS_PER_TASK=3 SLURM_MEM_PER_CPU=100
        $as_user moved/bin/strandseek find -v -p GAATTC </dev/null 2>&1
        JAVA_OPTS=-XX:+PrintCommandLineFlags $as_user moved/bin/strandseek --version 2>&1
        ls moved/share/man/man1 moved/share/bash-completion/completions moved/share/doc/strandseek/licences
        """;
    assertThat(Result.ofShell(folder, script).quiet())
        .contains(
            "\t5\t1\t", "threads: 3", "MaxHeapSize=" + (225 << 20), "strandseek.1", "LGPL-2.1");
  }

  @Test
  void anotherProjectGetsTheLibraryWithoutSpark() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("user")).resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>b</artifactId><version>1</version><dependencies><dependency>"
            + "<groupId>org.strandseek</groupId><artifactId>strandseek</artifactId><version>"
            + VERSION
            + "</version></dependency></dependencies></project>");
    String script =
        """
        set -e
        cd user
        mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath -Dmdep.outputFile=classpath >&2
        installed=$(dirname "$(cut -d : -f 1 classpath)")
        case $installed in */org/strandseek/strandseek/"$1") trap 'rm -r "$installed"' EXIT ;; esac
        cat classpath
        ls "$installed"
        "$JAVA_HOME/bin/java" -cp "$(cat classpath)" ../clone/examples/java/Client.java ../clone/data/lambda.fa
        """;
    assertThat(Result.ofShell(folder, script, VERSION).ok())
        .contains("-sources.jar", "-javadoc.jar", "shared: 4")
        .doesNotContain("spark");
  }
}
