package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

class SparkLanesIT {
  private static final Path SUBMIT = Path.of("examples/spark/submit").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.bam b.cram --interleaved",
        "1.fq 2.fq 1.fq 2.fq -R x -R y --comment-tags",
        "mixed.fq --interleaved -R x"
      })
  void lanesKeepWhatTheCommandKeeps(String call) throws Exception {
    Outside.programs("samtools");
    String script =
        """
        set -e
        cp "$2/lambda.fa" ref.fa
        for m in 1 2; do
          awk -v m=$m 'NR %% 4 == 1 { $0 = "@r." NR "." m " BX:Z:A-" NR } 1' "$2/lambda_$m.fq" >$m.fq
        done
        "$SS" align ref.fa 1.fq 2.fq -R a --comment-tags -o a.bam
        "$SS" align ref.fa 1.fq 2.fq -R b -o b.cram
        samtools fastq -n a.bam 2>/dev/null | paste - - - - | awk 'NR %% 14 != 3' | tr '\\t' '\\n' >mixed.fq
        %s MASTER='local[2]' "$1" align ref.fa $3 --split-size 3000 -o parts
        cat parts/part-* | samtools view -h | grep -v '^@PG' >spark.sam
        "$SS" align ref.fa $3 | grep -v '^@PG' | cmp - spark.sam
        cat spark.sam
        """
            .formatted(Outside.QUICK_JVM);
    assertThat(Result.ofShell(folder, script, SUBMIT, Path.of("data").toAbsolutePath(), call).ok())
        .contains("@RG\t", "\tRG:Z:");
  }
}
