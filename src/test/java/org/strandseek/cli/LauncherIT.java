package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.testing.Result;

/** What the launcher asks of Java. Most tests give it a Java that only takes notes. */
class LauncherIT {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in
          -Xshare:dump) echo dump >>dumps; [ ! -e hang ] || { touch hanging; sleep 1; } ;;
          -XX:SharedArchiveFile=*/archive) echo classes >"${word#*=}" ;;
        esac
      done
      echo "$@"
      """;

  @TempDir Path folder;

  @BeforeEach
  void install() throws Exception {
    Files.writeString(Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"), JAVA);
    String script =
        """
        chmod +x jdk/bin/java; echo 'JAVA_VERSION="17.0.1"' >jdk/release
        mkdir -p bin share/strandseek; touch share/strandseek/strandseek.jar
        install "${SS%/*}/../src/dist/bin/strandseek" bin
        """;
    Result.ofShell(folder, script).quiet();
  }

  private String shell(String script) throws Exception {
    String setUp = "unset ${!SLURM_@} ${!JAVA_@} JDK_JAVA_OPTIONS; export JAVA_HOME=$PWD/jdk; ";
    return Result.ofShell(folder, setUp + script).ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MEM_PER_NODE=2000 MEM_PER_CPU=8000 CPUS_PER_TASK=4|1500",
        "MEM_PER_NODE=8000 MEM_PER_CPU=500 CPUS_PER_TASK=4|1500",
        "MEM_PER_NODE=8000 NTASKS_PER_NODE=4|1500",
        "MEM_PER_NODE=8000 NTASKS=11 TASKS_PER_NODE='3,4(x2)'|1500",
        "MEM_PER_NODE=8000 NTASKS=4 TASKS_PER_NODE=4 STEP_TASKS_PER_NODE=1|6000",
        "MEM_PER_NODE=8000 TASKS_PER_NODE=64 CPUS_ON_NODE=64|6000",
        "MEM_PER_CPU=1000 CPUS_ON_NODE=8 STEP_TASKS_PER_NODE=4|1500",
        "MEM_PER_CPU=1000 MEM_PER_NODE=0|750",
        "MEM_PER_NODE=500000|31500"
      })
  void theHeapIsThreeQuartersOfATasksShare(String variables, int megabytes) throws Exception {
    assertThat(shell(("SLURM_" + variables).replace(" ", " SLURM_") + " bin/strandseek"))
        .contains(" -Xmx" + megabytes + "m ");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS=-Xmx5g",
    "JDK_JAVA_OPTIONS=-XX:MaxHeapSize=5g",
    "JDK_JAVA_OPTIONS=@options",
    "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options",
    "_JAVA_OPTIONS=-XX:MaxRAMPercentage=10"
  })
  void aUsersHeapIsLeftAlone(String variable) throws Exception {
    assertThat(
            shell("echo -Xmx5g >options; SLURM_MEM_PER_NODE=2000 " + variable + " bin/strandseek"))
        .contains("strandseek.jar")
        .doesNotContain("-Xmx", "MaxRAM");
  }

  @Test
  void theArchiveIsRemadeOnceAfterEachUpgrade() throws Exception {
    String script =
        """
        twice() { bin/strandseek >/dev/null; bin/strandseek | grep -q jsa; wc -l <dumps; }
        set -e; twice
        touch -t 200001010000 share/strandseek/strandseek.jar; twice
        touch -t 200001010000 jdk/bin/java; twice
        rm share/strandseek/*.jsa; twice
        """;
    assertThat(shell(script).lines().map(String::strip)).containsExactly("1", "2", "3", "4");
  }

  @ParameterizedTest
  @CsvSource({"TERM,1", "KILL,2"})
  void anInterruptedFirstCallIsMadeUpFor(String signal, String filesLeft) throws Exception {
    String script =
        """
        touch hang; bin/strandseek & until [ -e hanging ]; do sleep 0.02; done
        bin/strandseek | grep -c jsa
        kill -SIGNAL $!; wait $!; rm hang; ls share/strandseek | wc -l
        bin/strandseek | grep -c jsa; ls share/strandseek
        """;
    assertThat(shell(script.replace("SIGNAL", signal)).lines().map(String::strip))
        .containsExactly(
            "0", filesLeft, "1", "classes-17.0.1.jsa", "classes-17.0.1.jsa.key", "strandseek.jar");
  }

  @Test
  void linksAreFollowedWithoutReadlinksOptionF() throws Exception {
    String script =
        """
        mkdir old a; ln -s ../bin/strandseek a/first; ln -s "$PWD/a/first" second
        printf '#!/bin/sh\\n[ "$1" != -f ] && exec %s "$@"\\n' "$(command -v readlink)" >old/readlink
        chmod +x old/readlink; PATH=$PWD/old:$PATH ./second
        """;
    assertThat(shell(script)).contains(folder.toRealPath() + "/share/strandseek/strandseek.jar");
  }

  /** With -Xshare:on, Java refuses to start without its archive. */
  @Test
  void theArchiveServesALargeMachineAndALocaleThatIsNotInstalled() throws Exception {
    String script =
        """
        name=$(printf 'l\\303\\244.fa'); printf '>a\\nGAATTC\\n' >"$name"
        env -u LC_ALL LC_CTYPE=UTF-8 JAVA_OPTS='-XX:MaxRAM=64g -Xshare:on' "$SS" find -c -p GAATTC "$name"
        """;
    assertThat(Result.ofShell(folder, script).columns(2)).containsExactly("1");
  }
}
