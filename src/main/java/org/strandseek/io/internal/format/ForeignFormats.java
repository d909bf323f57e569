package org.strandseek.io.internal.format;

import java.util.Locale;
import java.util.Optional;

/** Names the kinds of file that people give by mistake, by their first bytes read as Latin-1. */
final class ForeignFormats {
  /** The first bytes of an index file. */
  static final String INDEX_MAGIC = "\u0089SSIDX\r\n";

  /** No text that we read begins so. */
  private static final String[][] CERTAIN = {
    {"PK\3\4", "a zip archive, or a Word or Excel file"},
    {"\u00D0\u00CF\u0011\u00E0", "a Word or Excel file"},
    {
      INDEX_MAGIC,
      "a strandseek index, which can be searched or aligned to, but only as a plain file"
    },
    {"\u0089PNG", "a PNG image"},
    {"\u00FF\u00D8\u00FF", "a JPEG image"},
    {"\u007FELF", "a program"},
    {"\u0089HDF", "an HDF5 (FAST5) file"},
    {"\u008BPOD", "a POD5 file"},
    {"CRAM\2", "a CRAM file"},
    {"CRAM\3", "a CRAM file"},
    {"ABIF\0", "an ABI trace"},
    {"\t\0\0\0\u000ESnapGene", "a SnapGene file"},
    {"7z\u00BC\u00AF", "a 7-Zip archive"},
    {"Rar!\u001A", "a RAR archive"},
    {"version https://git-lfs", "a Git LFS pointer (git lfs pull fetches the data)"},
    {"##fileformat=VCF", "a VCF file"},
    {"##gff-version", "a GFF file"},
    {"# STOCKHOLM", "a Stockholm alignment"},
  };

  /** A list of patterns could begin so. */
  private static final String[][] LIKELY = {
    {"{\\rtf", "an RTF (Word) document"},
    {"%PDF-", "a PDF document"},
    {"NCBI.sra", "an SRA archive (fasterq-dump converts it)"},
    {"CLUSTAL ", "a Clustal alignment"},
  };

  private ForeignFormats() {}

  /** What a file is for sure, if it is none of ours. */
  static Optional<String> certain(String head) {
    Optional<String> known = lookUp(CERTAIN, head);
    if (known.isPresent() || head.indexOf(0) < 0) {
      return known;
    }
    if (head.startsWith("ustar", 257)) {
      return Optional.of("a tar archive");
    }
    // A parser says more about a stray byte in a record than this could.
    String text = head.stripLeading();
    return text.startsWith(">") || text.startsWith("@")
        ? Optional.empty()
        : Optional.of(likely(head).orElse("binary data"));
  }

  /** What a file is, should it fail to be read as one of ours. */
  static Optional<String> likely(String head) {
    String text = head.stripLeading().toLowerCase(Locale.ROOT);
    // A PROSITE pattern may begin with '<' too, but no markup has a '-' so early.
    if (text.startsWith("<") && text.matches("(?s)<([?!]|[a-z][a-z0-9:_]+[\\s>]).*")) {
      return Optional.of(
          text.contains("html") ? "an HTML page, as a failed download leaves" : "an XML document");
    }
    return lookUp(LIKELY, head);
  }

  private static Optional<String> lookUp(String[][] table, String head) {
    for (String[] known : table) {
      if (head.startsWith(known[0])) {
        return Optional.of(known[1]);
      }
    }
    return Optional.empty();
  }
}
