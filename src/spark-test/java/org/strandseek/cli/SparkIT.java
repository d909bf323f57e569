package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

/** The job on two executor processes, against the plain command. */
class SparkIT {
  private static final Path SUBMIT = Path.of("examples/spark/submit").toAbsolutePath();

  @TempDir static Path folder;

  private static String shell(String script) throws Exception {
    String setUp = "set -e; submit=$1; export " + Outside.QUICK_JVM + "; ";
    return Result.ofShell(folder, setUp + script, SUBMIT).ok();
  }

  @BeforeAll
  static void writeInputs() throws Exception {
    Outside.programs("samtools", "art_illumina");
    Result.ofShell(
            folder, "gzip -dc \"$1\" >k12.fa; cp \"$1\" k12.fa.gz", Outside.file(Outside.K12))
        .ok();
    shell(
        """
        "$SS" filter -p A k12.fa -o blocks.fa.gz
        "$SS" filter -p A k12.fa -o k12.fa.zst
        "$SS" filter -p A k12.fa -o k12.fa.bz2
        art_illumina -q -ss HS25 -l 150 -m 400 -s 40 -p -na -rs 1 -i k12.fa -c 6000 -o r
        paste -d '\\n' <(paste - - - - <r1.fq) <(paste - - - - <r2.fq) | tr '\\t' '\\n' >pairs.fq
        """);
  }

  @Test
  void hitsAreUnchangedWhenAnExecutorIsKilled() throws Exception {
    String call =
        "find -p GGCGTAAACGCC -p GAATTCAAGC -k 2 k12.fa blocks.fa.gz k12.fa.gz k12.fa.zst"
            + " k12.fa.bz2 r1.fq";
    String log =
        shell(
            "SPARK_LOG=info \"$submit\" "
                + call
                + " --split-size 100000 -o killed 2>log & driver=$!\n"
                + """
                until grep -q 'Finished task .* in stage 1' log; do kill -0 $driver; sleep 0.02; done
                kill -KILL "$(pgrep -P $driver -f CoarseGrainedExecutorBackend | head -n 1)"
                wait $driver
                test -e killed/_SUCCESS
                cat log
                """);
    assertThat(log).containsPattern("Lost task .* in stage 1");
    assertThat(shell("cat killed/part-* | cksum")).isEqualTo(shell("\"$SS\" " + call + " | cksum"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--best --max-hits 9 --format bed", "--count --pam NGG --best"})
  void whatSpansSplitsIsSettledAcrossThem(String options) throws Exception {
    String call =
        "find -p GGCGTAAACGCCTT -p TTTTTTTTTTTTTTTTTTTTTT -p ATTAGGCGAGTACG -m 2 k12.fa"
            + " blocks.fa.gz "
            + options;
    assertThat(
            shell(
                "rm -rf out; MASTER='local[2]' \"$submit\" "
                    + call
                    + " --split-size 700000 -o out; cat out/part-*"))
        .hasSizeGreaterThan(100)
        .isEqualTo(shell("\"$SS\" " + call));
  }

  @Test
  void parquetHasTheTablesRows() throws Exception {
    String call = "find -p GGCGTAAACGCC -k 1 k12.fa";
    Files.writeString(
        folder.resolve("Dump.java"),
        """
        class Dump {
          public static void main(String[] args) {
            var spark = org.apache.spark.sql.SparkSession.builder().master("local").config("spark.ui.enabled", false).getOrCreate();
            var rows = spark.read().parquet("hits.parquet");
            System.out.println(String.join("\\t", rows.columns()));
            rows.orderBy("start", "end", "strand").collectAsList().forEach(row -> System.out.println(row.mkString("\\t")));
            spark.stop();
          }
        }
        """);
    shell("MASTER='local[2]' \"$submit\" " + call + " --split-size 2000000 -o hits.parquet");
    String dump =
        "SPARK_LOCAL_IP=127.0.0.1 \"$JAVA_HOME/bin/java\" --add-exports"
            + " java.base/sun.nio.ch=ALL-UNNAMED -cp"
            + " \"${submit%/*}/../../target/spark-home/${SPARK_VERSION:-default}/jars/*\""
            + " Dump.java";
    assertThat(shell(dump)).isEqualTo(shell("\"$SS\" " + call));
  }

  @ParameterizedTest
  @ValueSource(strings = {"k12.fa pairs.fq --interleaved", "k12.ssi r1.fq r2.fq"})
  void alignmentPartsJoinIntoOneBam(String files) throws Exception {
    shell(
        "rm -rf aligned; \"$SS\" index k12.fa -o k12.ssi; \"$submit\" align "
            + files
            + " --split-size 900000 -o aligned; cat aligned/part-* >all.bam; samtools quickcheck"
            + " all.bam");
    assertThat(shell("samtools view all.bam | cksum"))
        .isEqualTo(shell("\"$SS\" align " + files + " | samtools view | cksum"));
  }

  @Test
  void bothJobsRunUnderKryo() throws Exception {
    String kryo =
        "SPARK_SUBMIT_OPTS='-Dspark.serializer=org.apache.spark.serializer.KryoSerializer"
            + " -Dspark.logConf=true' SPARK_LOG=info \"$submit\" 2>kryo.log ";
    String find = "find -p GGCGTAAACGCC -k 1 --best k12.fa blocks.fa.gz";
    assertThat(shell(kryo + find + " --split-size 1m -o kryo; cat kryo/part-*"))
        .isEqualTo(shell("\"$SS\" " + find));
    assertThat(folder.resolve("kryo.log"))
        .content()
        .containsPattern("(?m)^spark.serializer=.*Kryo");
    String align = "align k12.fa pairs.fq --interleaved";
    assertThat(
            shell(
                kryo
                    + align
                    + " --split-size 2m -o kryo.bam.d; cat kryo.bam.d/part-* | samtools view |"
                    + " cksum"))
        .isEqualTo(shell("\"$SS\" " + align + " | samtools view | cksum"));
  }

  @Test
  void badDataFailsWithItsCauseAndCommitsNothing() throws Exception {
    Result result =
        Result.ofShell(
            folder,
            "printf '>p\\nMKVLEF\\n' >p.fa; MASTER='local[1]' \"$1\" find -p ACG p.fa -o bad",
            SUBMIT);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("strandseek: p.fa, record 1");
    assertThat(folder.resolve("bad/_SUCCESS")).doesNotExist();
  }
}
