package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

/** The aligner against Rabema's gold standard, samtools, BWA-MEM and simulated truth. */
class AlignPeersTest {
  @TempDir Path folder;

  private String shell(String script, Object... arguments) throws Exception {
    return Result.ofShell(folder, "set -e; " + script, arguments).ok();
  }

  /** The fields of each primary record, by name and mate. */
  private Map<String, String[]> primaries(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> !line.startsWith("@"))
        .map(line -> line.split("\t"))
        .filter(fields -> (Integer.parseInt(fields[1]) & 0x904) == 0)
        .collect(
            Collectors.toMap(
                fields -> fields[0] + (Integer.parseInt(fields[1]) & 0xC0), fields -> fields));
  }

  private static boolean isNear(String[] a, String[] b) {
    return b != null
        && a[2].equals(b[2])
        && Math.abs(Long.parseLong(a[3]) - Long.parseLong(b[3])) <= 20;
  }

  @Test
  void rabemaFindsEveryInterval() throws Exception {
    Outside.programs("art_illumina", "razers3", "rabema_evaluate", "samtools");
    shell(
        """
        gzip -dc "$1" >k12.fa; gzip -dc "$2" >536.fa
        art_illumina -q -ss HS25 -l 100 -c 5000 -na -rs 1 -i 536.fa -o raw
        awk 'NR % 4 == 1 { $0 = sprintf("@r%06d", NR / 4) } 1' raw.fq >reads.fq
        razers3 -rr 100 -i 95 -m 1000000 -ds -tc 2 -o gold.sam k12.fa reads.fq
        samtools sort -n -O sam gold.sam >named.sam
        rabema_prepare_sam -i named.sam -o prepared.sam
        samtools sort -o gold.bam prepared.sam
        rabema_build_gold_standard -e 5 -o gold.gsi -r k12.fa -b gold.bam
        """,
        Outside.file(Outside.K12),
        Outside.file("/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz"));
    for (String category : List.of("all", "all-best")) {
      Cli.run(
              "align % % --end-to-end --placements % -o %",
              folder.resolve("k12.fa"),
              folder.resolve("reads.fq"),
              category,
              folder.resolve("ours.sam"))
          .quiet();
      String report =
          shell("rabema_evaluate -c $1 -e 5 -r k12.fa -g gold.gsi -b ours.sam 2>&1", category);
      assertThat(report)
          .containsPattern("Intervals to find: +(\\d{4,})\\s+Intervals found: +\\1\\s")
          .containsPattern("Invalid alignments: +0\\s");
    }
  }

  @Test
  void realPairsAgreeWithBwaAndCalmdChangesNothing() throws Exception {
    Outside.programs("bwa", "samtools");
    Path first = Outside.shared("reads/NA12878_chr22.R1.fq.gz");
    Path second = Outside.shared("reads/NA12878_chr22.R2.fq.gz");
    shell(
        "cp \"$1\" ref.fa; bwa index ref.fa; bwa mem ref.fa \"$2\" \"$3\" >bwa.sam",
        Outside.shared("reads/NA12878_chr22.ref.fa"),
        first,
        second);
    Cli.run("align % % % -o %", folder.resolve("ref.fa"), first, second, folder.resolve("ours.sam"))
        .quiet();
    Map<String, String[]> ours = primaries("ours.sam");
    Map<String, String[]> bwa = primaries("bwa.sam");
    assertThat((double) ours.size()).isGreaterThanOrEqualTo(0.99 * bwa.size());
    bwa.values().removeIf(fields -> Integer.parseInt(fields[4]) < 30);
    assertThat(
            (double)
                bwa.keySet().stream().filter(read -> isNear(bwa.get(read), ours.get(read))).count())
        .isGreaterThan(3000)
        .isGreaterThanOrEqualTo(0.99 * bwa.size());
    Result.ofShell(folder, "samtools calmd ours.sam ref.fa").quiet();
    Cli.run(
            "align % % % --sort -o %",
            folder.resolve("ref.fa"), first, second, folder.resolve("ours.cram"))
        .quiet();
    assertThat(shell("samtools view -T ref.fa ours.cram q | cut -f 1-6,10,11 | sort"))
        .isEqualTo(shell("samtools view ours.sam | awk '$3 == \"q\"' | cut -f 1-6,10,11 | sort"));
  }

  @Test
  void confidentPlacementsOfSimulatedHumanReadsAreRight() throws Exception {
    Outside.programs("art_illumina");
    shell(
        "gzip -dc \"$1\"/*.fa.gz >human.fa; art_illumina -q -ss HS25 -l 150 -m 400 -s 40 -p -c 3000"
            + " -sam -na -rs 1 -i human.fa -o art",
        Outside.shared("human"));
    Map<String, String[]> truth = primaries("art.sam");
    Cli.run(
            "align % % % -o %",
            folder.resolve("human.fa"),
            folder.resolve("art1.fq"),
            folder.resolve("art2.fq"),
            folder.resolve("ours.sam"))
        .quiet();
    Map<String, String[]> ours = primaries("ours.sam");
    ours.values().removeIf(fields -> Integer.parseInt(fields[4]) < 30);
    assertThat(ours).hasSizeGreaterThan(3 * truth.size() / 4);
    assertThat(
            ours.keySet().stream().filter(read -> !isNear(ours.get(read), truth.get(read))).count())
        .isLessThanOrEqualTo(ours.size() / 1000);
  }
}
