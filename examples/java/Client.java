import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.strandseek.align.Aligner;
import org.strandseek.compare.Comparison;
import org.strandseek.compare.EditDistance;
import org.strandseek.compare.Match;
import org.strandseek.compare.Sequences;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.match.BoyerMooreMatcher;
import org.strandseek.match.ExactMatcher;
import org.strandseek.seq.Alphabet;

/**
 * A tour of the library. Run it with: java -cp target/strandseek.jar examples/java/Client.java
 * data/lambda.fa
 */
public final class Client {
  private Client() {}

  public static void main(String[] args) throws IOException {
    Source genome = Source.of(Path.of(args[0]));

    Finder finder = Finder.builder(new Motif("primer", "GGCGTTTCCRTTCTCTTCG")).edits(2).build();
    finder.search(
        genome,
        hit -> System.out.println(hit.motif().name() + " at " + hit.start() + ": " + hit.cigar()));

    ExactMatcher matcher = new BoyerMooreMatcher("ABA".getBytes(StandardCharsets.US_ASCII));
    System.out.println(
        "ABA at " + Arrays.toString(matcher.all("CABABA".getBytes(StandardCharsets.US_ASCII))));

    Aligner aligner = Aligner.builder().build(ReferenceIndex.of(genome, Execution.defaults()));
    System.out.println(
        aligner.align("read", "GGGCGGCGACCTCGCGGGTTTTCGCTATTTATGAAAATTT").get(0).getSAMString());

    Sequences banana = Sequences.of("a", "banana", Alphabet.TEXT);
    Match shared =
        Comparison.of(banana, Sequences.of("b", "cabana", Alphabet.TEXT)).longest().orElseThrow();
    System.out.println(
        "shared: "
            + shared.length()
            + ", distance: "
            + EditDistance.levenshtein("kitten", "sitting"));
  }
}
