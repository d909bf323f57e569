package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Result;

class TemporaryFolderIT {
  private static final Path LAMBDA = Path.of("data/lambda.fa").toAbsolutePath();
  private static final Path READS = Path.of("data/lambda_1.fq").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void zstdSaysWhatToSetWhereItCannotUnpack() throws Exception {
    Cli.run("filter -p A % -o %", LAMBDA, folder.resolve("in.fa.zst")).quiet();
    String call = "JAVA_OPTS=-Djava.io.tmpdir=in.fa.zst/none TMPDIR= \"$SS\" ";
    Result.ofShell(folder, call + "find -p ACGT in.fa.zst").fails(1, "zstd", "set TMPDIR");
    Result.ofShell(folder, call + "filter -p A \"$1\" -o out.zst", LAMBDA).fails(1, "set TMPDIR");
  }

  @Test
  void sortedBamLeavesNothingThere() throws Exception {
    String script =
        "mkdir tmp; TMPDIR=$PWD/tmp \"$SS\" align \"$1\" \"$2\" --sort -o x.bam && ls -A tmp";
    assertThat(Result.ofShell(folder, script, LAMBDA, READS).quiet()).isEmpty();
  }
}
