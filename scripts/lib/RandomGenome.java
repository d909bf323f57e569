import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;

/** Prints a random genome, the same each time: CONTIGS LENGTH SUBSTITUTION_RATE. */
final class RandomGenome {
  private RandomGenome() {}

  public static void main(String[] args) throws IOException {
    long length = Long.parseLong(args[1]);
    double rate = Double.parseDouble(args[2]);
    SplittableRandom bases = new SplittableRandom(1);
    SplittableRandom changes = new SplittableRandom(2);
    byte[] line = new byte[80];
    try (OutputStream out = new BufferedOutputStream(System.out, 1 << 16)) {
      for (int contig = 1; contig <= Integer.parseInt(args[0]); contig++) {
        out.write((">chr" + contig + "\n").getBytes(StandardCharsets.US_ASCII));
        for (long done = 0; done < length; done += line.length) {
          for (int i = 0; i < line.length; i++) {
            int change = changes.nextDouble() < rate ? 1 + changes.nextInt(3) : 0;
            line[i] = (byte) "ACGT".charAt((bases.nextInt() + change) & 3);
          }
          out.write(line, 0, (int) Math.min(line.length, length - done));
          out.write('\n');
        }
      }
    }
  }
}
