package org.strandseek.io.internal.sam;

import java.util.Arrays;
import java.util.BitSet;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.internal.Dna;

/** Tells the tags that belong to a read from those that describe where it was once placed. */
public final class ReadTags {
  /** What aligning writes anew, and what SAM defines for alignments alone. */
  private static final BitSet OF_ANY_ALIGNMENT =
      keys("AS:i CG:B HI:i IH:i MC:Z MD:Z MQ:i NH:i NM:i PG:Z SA:Z XL:i");

  /** Aligners' own, and SAM's rarer ones. Sequencers use some of these names on unmapped reads. */
  private static final BitSet OF_MAPPED_RECORDS =
      keys(
          "AM:i BQ:Z CC:Z CP:i H0:i H1:i H2:i PQ:i SM:i TS:A UQ:i X0:i X1:i XA:Z XG:i XM:i XN:i"
              + " XO:i XS:A XS:i XT:A YS:i YT:Z cg:Z cm:i cs:Z de:f dv:f ms:i nM:i nn:i rl:i s1:i"
              + " s2:i tp:A ts:A zd:i");

  /** One character for each letter of SEQ, in its direction. E2 has bases, the rest qualities. */
  private static final BitSet ALONG_THE_LETTERS = keys("BD:Z BI:Z E2:Z OQ:Z U2:Z");

  /** Base modifications, which count letters from the start of the read as it was sequenced. */
  private static final BitSet MODIFICATIONS = keys("MM:Z ML:B MN:i Mm:Z Ml:B");

  private ReadTags() {}

  private static BitSet keys(String list) {
    BitSet keys = new BitSet();
    for (int at = 0; at < list.length(); at += 5) {
      keys.set(key(list.charAt(at), list.charAt(at + 1), list.charAt(at + 3)));
    }
    return keys;
  }

  private static int key(int first, int second, char type) {
    return ((first & 0xFF) << 8 | (second & 0xFF)) << 3 | ("AifZHB".indexOf(type) & 7);
  }

  private static int key(byte[] tags, int at) {
    return key(tags[at], tags[at + 1], Tags.samType(tags, at));
  }

  private interface Test {
    boolean holds(byte[] tags, int at);
  }

  private static void remove(Bytes tags, int from, Test unwanted) {
    byte[] bytes = tags.array();
    int kept = from;
    for (int at = from, end; at < tags.size(); at = end) {
      end = Tags.end(bytes, at, tags.size());
      if (!unwanted.holds(bytes, at)) {
        System.arraycopy(bytes, at, bytes, kept, end - at);
        kept += end - at;
      }
    }
    tags.setSize(kept);
  }

  /** Removes the tags, from an index on, that a new alignment would make wrong. */
  public static void removeAlignment(Bytes tags, int from, boolean mapped) {
    remove(
        tags,
        from,
        (bytes, at) ->
            OF_ANY_ALIGNMENT.get(key(bytes, at))
                || (mapped && OF_MAPPED_RECORDS.get(key(bytes, at)))
                // Any other XT is Picard's, and says where the adapter begins.
                || (Tags.isNamed(bytes, at, "XT") && Tags.hasValue(bytes, at, 1)));
  }

  /** Removes base modifications that count letters which the record has lost; says if it did. */
  public static boolean removeLostModifications(Bytes tags, int letters, boolean hardClipped) {
    int size = tags.size();
    int stated = Tags.find(tags.array(), 0, size, "MN");
    boolean hasLength = stated < size && Tags.samType(tags.array(), stated) == 'i';
    if (hasLength ? !Tags.hasValue(tags.array(), stated, letters) : hardClipped) {
      remove(tags, 0, (bytes, at) -> MODIFICATIONS.get(key(bytes, at)));
    }
    return tags.size() < size;
  }

  /** Turns the tags at {@code [from, to)} to the other strand, in place. */
  public static void reverse(byte[] tags, int from, int to) {
    for (int at = from, end; at < to; at = end) {
      end = Tags.end(tags, at, to);
      if (ALONG_THE_LETTERS.get(key(tags, at))) {
        byte[] value = Arrays.copyOfRange(tags, at + 3, end - 1);
        if (Tags.isNamed(tags, at, "E2")) {
          Dna.reverseComplement(value, 0, value.length, tags, at + 3);
        } else {
          for (int i = 0; i < value.length; i++) {
            tags[end - 2 - i] = value[i];
          }
        }
      }
    }
  }

  /**
   * Adds the well-formed tags in a FASTA or FASTQ comment, the first of each name. Where tabs part
   * them, as {@code samtools fastq -T} writes, a string may hold blanks.
   */
  public static void addFromComment(byte[] text, int from, int to, Bytes out) {
    int start = out.size();
    boolean tabbed = false;
    for (int at = from; at < to; at++) {
      tabbed |= text[at] == '\t';
    }
    for (int at = from, end; at < to; at = end + 1) {
      boolean takesBlanks = tabbed && TagText.beginsTag(text, at, to) && text[at + 3] == 'Z';
      end = at;
      while (end < to
          && text[end] != '\t'
          && (text[end] != ' ' || (takesBlanks && !TagText.beginsTag(text, end + 1, to)))) {
        end++;
      }
      int size = out.size();
      if (TagText.parse(text, at, end, out)
          && Tags.find(out.array(), start, size, Tags.name(text, at)) < size) {
        out.setSize(size);
      }
    }
    removeAlignment(out, start, false);
  }
}
