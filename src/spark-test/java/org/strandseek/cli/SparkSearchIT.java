package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

/** The job that find and scan share, against the plain commands. */
class SparkSearchIT {
  @TempDir static Path folder;

  @BeforeAll
  static void writeInputs() throws Exception {
    Files.copy(Path.of("data/lambda.fa"), folder.resolve("lambda.fa"));
    Files.copy(Path.of("data/operators.fa"), folder.resolve("operators.fa"));
    Files.writeString(folder.resolve("box.pwm"), ">box\n1 -1 -2 -1\n-1 -2 0 1\n-1 -1 -1 1\n");
    Files.writeString(
        folder.resolve("ring.gb"),
        """
        LOCUS       ring                      30 bp    DNA     circular SYN 01-JAN-2000
        ORIGIN
                1 aaaaccgtaa aaaaggcatc gattacaaaa
        //
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan -M operators.fa -M box.pwm --p-value 0.02 --background input lambda.fa ring.gb",
        "scan -M operators.fa -M box.pwm --min-score 2 --best --max-hits 40 --format fimo"
            + " lambda.fa",
        "scan -M operators.fa -M box.pwm --count ring.gb lambda.fa",
        "find -p TTGACAN{15,19}TATAAT -m 4 lambda.fa",
        "find -p AAAAA -p AAA --format bed ring.gb lambda.fa",
        "find -p AAAAA -p AAA --max-hits 20 --format bed ring.gb lambda.fa"
      })
  void thePartsJoinIntoThePlainCommandsOutput(String call) throws Exception {
    String job =
        "set +B; rm -rf out; "
            + Outside.QUICK_JVM
            + " MASTER='local[2]' \"$1\" "
            + call
            + " --split-size 7000 -o out && cat out/part-*";
    assertThat(Result.ofShell(folder, job, Path.of("examples/spark/submit").toAbsolutePath()).ok())
        .hasSizeGreaterThan(100)
        .isEqualTo(Result.ofShell(folder, "set +B; \"$SS\" " + call).ok());
  }
}
