package org.strandseek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.testing.Outside;
import org.strandseek.testing.PlantedVariants;
import org.strandseek.testing.Result;

/** What bcftools calls from our records, beside what it calls from BWA-MEM's and minimap2's. */
class AlignCallerTest {
  /** The bases in which variants are planted, and the seed. */
  private static final int SPAN = Integer.getInteger("span", 200_000);

  private static final int SEED = Integer.getInteger("seed", 1);

  @TempDir Path folder;

  private record Calls(long right, long wrong) {}

  @BeforeEach
  void needPeers() {
    Outside.onlyInCi();
    Outside.programs("art_illumina", "bwa", "minimap2", "samtools", "bcftools");
  }

  @Test
  void haploidBacterium() throws Exception {
    compareCalls(letters(Outside.file(Outside.K12)).substring(0, SPAN), 0, 1);
  }

  @Test
  void diploidHuman() throws Exception {
    compareCalls(letters(Outside.shared("human/chr1_3M.fa.gz")), 900_000, 2);
  }

  private String letters(Path fasta) throws Exception {
    return shell("gzip -dc \"$1\" | grep -v '>' | tr -d '\\n' | tr a-z A-Z", fasta);
  }

  private void compareCalls(String contig, int from, int ploidy) throws Exception {
    PlantedVariants sample =
        PlantedVariants.plant(new Random(SEED), "c", contig, from, from + SPAN, ploidy);
    Files.writeString(folder.resolve("ref.fa"), ">c\n" + contig + "\n");
    Files.writeString(folder.resolve("sample.fa"), sample.haplotypes());
    Files.writeString(folder.resolve("truth.vcf"), sample.vcf());
    shell(
        """
        art_illumina -q -ss HS25 -l 150 -m 400 -s 40 -p -f $1 -na -rs $2 -i sample.fa -o r
        bwa index ref.fa
        bwa mem -t 2 ref.fa r1.fq r2.fq >bwa.sam
        minimap2 -ax sr -t 2 ref.fa r1.fq r2.fq >minimap2.sam
        """,
        30 / ploidy,
        SEED);
    Cli.run(
            "align % % % -o %",
            folder.resolve("ref.fa"),
            folder.resolve("r1.fq"),
            folder.resolve("r2.fq"),
            folder.resolve("ours.sam"))
        .quiet();
    Set<String> truth = Set.copyOf(normalised("truth.vcf"));
    Calls ours = call("ours", ploidy, truth);
    Calls bwa = call("bwa", ploidy, truth);
    Calls minimap2 = call("minimap2", ploidy, truth);
    String all = "of %d: ours %s, bwa %s, minimap2 %s".formatted(truth.size(), ours, bwa, minimap2);
    assertThat(bwa.right).as(all).isGreaterThan(truth.size() / 2);
    assertThat(ours.wrong).as(all).isLessThanOrEqualTo(bwa.wrong + 2);
    assertThat(ours.right).as(all).isGreaterThanOrEqualTo(Math.max(bwa.right, minimap2.right) - 3);
  }

  private Calls call(String aligner, int ploidy, Set<String> truth) throws Exception {
    shell(
        """
        samtools sort -u $1.sam | bcftools mpileup -Ou -f ref.fa - |
          bcftools call -Ou -mv --ploidy $2 | bcftools view -i 'QUAL>=20' -o $1.vcf
        """,
        aligner,
        ploidy);
    List<String> calls = normalised(aligner + ".vcf");
    long right = calls.stream().filter(truth::contains).count();
    return new Calls(right, calls.size() - right);
  }

  /** POS, REF and ALT of each allele, leftmost. */
  private List<String> normalised(String vcf) throws Exception {
    return shell("bcftools norm -m- -f ref.fa $1 | grep -v '^#' | cut -f 2,4,5", vcf)
        .lines()
        .toList();
  }

  private String shell(String script, Object... arguments) throws Exception {
    return Result.ofShell(folder, "set -e; " + script, arguments).ok();
  }
}
