package org.strandseek.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A sample that differs from a part of a contig every few hundred bases: by a SNP, a deletion or an
 * insertion of 1 to 50 bases, half of the insertions tandem.
 *
 * @param haplotypes as FASTA
 * @param vcf the variants, not normalised
 */
public record PlantedVariants(String haplotypes, String vcf) {
  /** Of a diploid's variants, a third are on both haplotypes. */
  public static PlantedVariants plant(
      Random random, String name, String contig, int from, int to, int ploidy) {
    StringBuilder vcf = new StringBuilder("##fileformat=VCFv4.2\n##contig=<ID=" + name + ">\n");
    vcf.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
    StringBuilder[] haplotypes = new StringBuilder[ploidy];
    Arrays.setAll(haplotypes, number -> new StringBuilder(">h" + number + "\n"));
    int copied = from;
    for (int at = from + 1000; at < to - 1000; at += 200 + random.nextInt(300)) {
      List<String> alleles = alleles(random, contig, at);
      vcf.append(String.join("\t", name, "" + (at + 1), ".", alleles.get(0), alleles.get(1)));
      vcf.append("\t.\t.\t.\n");
      int spared = ploidy == 1 ? -1 : random.nextInt(ploidy + 1);
      for (int number = 0; number < ploidy; number++) {
        haplotypes[number].append(contig, copied, at).append(alleles.get(number == spared ? 0 : 1));
      }
      copied = at + alleles.get(0).length();
    }
    StringBuilder fasta = new StringBuilder();
    for (StringBuilder haplotype : haplotypes) {
      fasta.append(haplotype).append(contig, copied, to).append('\n');
    }
    return new PlantedVariants(fasta.toString(), vcf.toString());
  }

  /** REF and ALT. */
  private static List<String> alleles(Random random, String contig, int at) {
    String base = contig.substring(at, at + 1);
    int length = 1 + random.nextInt(random.nextBoolean() ? 10 : 50);
    String following = contig.substring(at + 1, at + 1 + length);
    return switch (random.nextInt(6)) {
      case 0, 1 -> List.of(base, Texts.random(random, "ACGT".replace(base, ""), 1));
      case 2, 3 -> List.of(base + following, base);
      case 4 -> List.of(base, base + following);
      default -> List.of(base, base + Texts.dna(random, length));
    };
  }
}
