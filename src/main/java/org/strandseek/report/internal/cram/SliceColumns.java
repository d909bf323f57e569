package org.strandseek.report.internal.cram;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.BamRecord;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.io.internal.sam.Tags;

/** One slice's records, taken apart into a column for each series and each tag. */
final class SliceColumns {
  private static final int HAS_QUALITIES = 0x1;

  /** The mate's fields are stored, since readers derive TLEN from a mate in different ways. */
  private static final int DETACHED = 0x2;

  private static final int NO_LETTERS = 0x8;

  /** A substitution's code is the letter's rank among these, the reference's being left out. */
  private static final String SUBSTITUTES = "ACGTN";

  final Map<Series, Bytes> series = new EnumMap<>(Series.class);

  /** By the tag's two letters and type, as three bytes. */
  final Map<Integer, Bytes> tags = new TreeMap<>();

  /** Each list of tags that occurs, and its number. */
  final Map<String, Integer> tagLists = new LinkedHashMap<>();

  int longestName;

  private final Reference reference;
  private final Map<String, Integer> groups;
  private final CramBytes.Extent extent;
  private final Bytes letters = new Bytes();
  private final Bytes bases = new Bytes();
  private final Bytes recordTags = new Bytes();
  private final Bytes tagList = new Bytes();
  private int lastStart;
  private int features;
  private int lastFeature;

  /** Where the extent is one contig's, the records are sorted, and their starts are differences. */
  SliceColumns(Reference reference, Map<String, Integer> groups, CramBytes.Extent extent) {
    this.reference = reference;
    this.groups = groups;
    this.extent = extent;
    this.lastStart = extent.start();
    for (Series each : Series.values()) {
      series.put(each, new Bytes());
    }
  }

  Bytes column(Series which) {
    return Objects.requireNonNull(series.get(which));
  }

  private void put(Series which, int value) {
    CramBytes.addInt(column(which), value);
  }

  void add(BamRecord record) {
    int flags = record.flags();
    put(Series.BF, flags);
    put(Series.CF, DETACHED | (record.length() == 0 ? NO_LETTERS : HAS_QUALITIES));
    if (extent.equals(CramBytes.Extent.SEVERAL)) {
      put(Series.RI, record.contig());
    }
    put(Series.RL, record.length());
    put(Series.AP, record.start() + 1 - lastStart);
    lastStart = extent.contig() >= 0 ? record.start() + 1 : 0;
    int names = column(Series.RN).size();
    longestName =
        Math.max(longestName, record.addName(column(Series.RN)).add(0).size() - names - 1);
    put(
        Series.MF,
        ((flags & SamFlags.MATE_REVERSE) != 0 ? 1 : 0)
            | ((flags & SamFlags.MATE_UNMAPPED) != 0 ? 2 : 0));
    put(Series.NS, record.mateContig());
    put(Series.NP, record.mateStart() + 1);
    put(Series.TS, record.templateLength());
    addTags(record);
    if ((flags & SamFlags.UNMAPPED) != 0) {
      record.addLetters(column(Series.BA));
    } else {
      addFeatures(record);
      put(Series.MQ, record.quality());
    }
    record.addScores(column(Series.QS));
  }

  private void addTags(BamRecord record) {
    recordTags.clear();
    tagList.clear();
    record.addTags(recordTags);
    byte[] bytes = recordTags.array();
    int group = -1;
    for (int at = 0, end; at < recordTags.size(); at = end) {
      end = Tags.end(bytes, at, recordTags.size());
      Integer declared =
          Tags.isNamed(bytes, at, "RG") ? groups.get(Tags.string(bytes, at, end)) : null;
      if (declared != null) {
        group = declared;
      } else {
        tagList.add(bytes, at, at + 3);
        int key = (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | bytes[at + 2];
        CramBytes.addInt(tags.computeIfAbsent(key, unseen -> new Bytes()), end - at - 3)
            .add(bytes, at + 3, end);
      }
    }
    put(Series.RG, group);
    put(Series.TL, tagLists.computeIfAbsent(tagList.toString(), unseen -> tagLists.size()));
  }

  private void addFeatures(BamRecord record) {
    letters.clear();
    record.addLetters(letters);
    long start = reference.contigs().get(record.contig()).start() + record.start();
    byte[] expected = reference.decode(start, start + record.span(), bases);
    features = 0;
    lastFeature = 0;
    for (int i = 0, inRead = 0, inReference = 0; i < record.operations(); i++) {
      char operation = record.operation(i);
      int length = record.operationLength(i);
      switch (operation) {
        case 'I' -> addLetters('I', Series.IN, inRead, length);
        case 'S' -> addLetters('S', Series.SC, inRead, length);
        case 'D' -> addLength('D', Series.DL, inRead, length);
        case 'N' -> addLength('N', Series.RS, inRead, length);
        case 'P' -> addLength('P', Series.PD, inRead, length);
        case 'H' -> addLength('H', Series.HC, inRead, length);
        default -> addMismatches(record, inRead, expected, inReference, length);
      }
      inRead += BamRecord.takesLetters(operation) ? length : 0;
      inReference += BamRecord.takesReference(operation) ? length : 0;
    }
    put(Series.FN, features);
  }

  private void addMismatches(BamRecord record, int inRead, byte[] expected, int from, int length) {
    byte[] read = letters.array();
    for (int i = 0; i < length; i++) {
      int equal =
          Arrays.mismatch(read, inRead + i, inRead + length, expected, from + i, from + length);
      if (equal < 0) {
        return;
      }
      i += equal;
      int letter = SUBSTITUTES.indexOf(read[inRead + i]);
      int base = SUBSTITUTES.indexOf(expected[from + i]);
      if (letter >= 0 && base >= 0) {
        addFeature('X', inRead + i);
        column(Series.BS).add(letter > base ? letter - 1 : letter);
      } else {
        addFeature('B', inRead + i);
        column(Series.BA).add(read[inRead + i]);
        column(Series.QS).add(record.score(inRead + i));
      }
    }
  }

  private void addLetters(char code, Series which, int inRead, int length) {
    addFeature(code, inRead);
    column(which).add(letters.array(), inRead, inRead + length).add(0);
  }

  private void addLength(char code, Series which, int inRead, int length) {
    addFeature(code, inRead);
    put(which, length);
  }

  private void addFeature(char code, int inRead) {
    column(Series.FC).add(code);
    put(Series.FP, inRead + 1 - lastFeature);
    lastFeature = inRead + 1;
    features++;
  }
}
