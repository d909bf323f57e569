package org.strandseek.find.internal.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;

/**
 * Takes off what people write around and between a sequence's letters: the marks of its ends, of
 * order sheets and of restriction cuts. A mark that could also mean something else is refused, with
 * an IllegalArgumentException whose message goes on from the pattern's name.
 */
final class Marks {
  /** Dyes, quenchers and other groups that are no base, by the names that vendors give them. */
  private static final String LABEL =
      "(?i:(?:5?6-?|5-)?(?:FAM|HEX|TET|JOE|ROX|TAMRA)|TAM|VIC|NED|PET|ABY|JUN|FITC|YAK|YY|TXRED"
          + "|Texas ?Red|Yakima ?Yellow|Cy(?:anine)?\\d(?:\\.5)?|ATTO ?\\d+N?|Quasar ?\\d+"
          + "|BHQ-?\\d?|BBQ|MGB(?:EQ|NFQ)?|NFQ|QSY|Eclipse|DABCYL|\\d?IAB[kR]?[FR]?Q|IBFQ|ZEN|TAO"
          + "|Phos(?:phate)?|PHO|PO4|Bio(?:tin)?(?:-?TEG)?|Btn|DIG|NH2|AmC\\d+|SpC\\d+)";

  private static final Pattern ENDS =
      Pattern.compile("^5 ?' ?-? ?| ?-? ?3 ?'$|^5-(?=.*-3$)|(?<=^5-.{1,200})-3$");
  private static final Pattern PEPTIDE_ENDS =
      Pattern.compile("^(?:Ac|H|NH2|H2N)-(?=[A-Z]{3})|(?<=[A-Z]{3})-(?:NH2|OH|COOH|CONH2)$|\\.$");
  private static final Pattern PUNCTUATION = Pattern.compile("[-/\\[(]");
  private static final Pattern LABELS =
      Pattern.compile(
          "^(?:@ ?[-/] ?)++|(?: ?[-/] ?@)++$|-?\\[@]-?|-?\\(@\\)-?|-(?:ZEN|TAO)(?=-)-"
              .replace("@", LABEL));

  /** IDT's codes begin with their place: 5, 3 or i for internal. */
  private static final Pattern MODIFICATION =
      Pattern.compile("-?/((?:[53i][\\w.+-]{2,}|ZEN|TAO))/-?");

  /** Those that are a base: its sugar or its attachment, then its letter. */
  private static final Pattern MODIFIED_BASE =
      Pattern.compile(
          "[53i](?:deoxy|Me-?d|HydMe-d|2F|2MOEr|Biod|Fluor|AmMC6|Super-d|5?Br-d|5F-d|dd|8oxod"
              + "|N6Me-[dr]|5Me-?r|Phosr?)([ACGTUI])");

  private static final Pattern NO_BASE =
      Pattern.compile("i(?:Sp\\w+|Cy\\d|UniAmM|Link\\w+)|ZEN|TAO");

  /** Sigma's way to write a base with a mark: [mA], [+A], [dU]. */
  private static final Pattern BRACKETED_BASE = Pattern.compile("[\\[(]([rmdf+][ACGTUI])[])]");

  private static final Pattern SUGAR = Pattern.compile("[rmd](?=[ACGTUNI])");
  private static final Pattern BONDS =
      Pattern.compile("(?<=[A-Za-z\\])] ?)\\*(?= ?[A-Za-z+\\[(])|[+f](?=[ACGTUN])|\\+(?=[acgtu])");
  private static final Pattern CUTS =
      Pattern.compile(
          "^\\(-?\\d+/-?\\d+\\) ?| ?\\(-?\\d+/-?\\d+\\)$|[\\^\u2193\u2191\u25BC\u25B2]");

  private static final Pattern TWO_INDEXES = Pattern.compile("[ACGTN]{6,12}\\+[ACGTN]{6,12}");
  private static final Pattern OPEN_SPACER = Pattern.compile("[^*+]*N[*+][^*+N]*");
  private static final Pattern RUN_OF_SUGARS = Pattern.compile("(?:[rmd][ACGTUN] ?){3}");
  private static final Pattern SURE_SUGAR = Pattern.compile("[rmd][UI]|dTdT$|^(?:[rmd].){2}$");
  private static final Pattern SLASHED_SITE = Pattern.compile("[A-Za-z]*[/|'][A-Za-z]*");

  private Marks() {}

  /** What is left has single blanks, and dashes and primes in ASCII. */
  static String strip(String written, Alphabet alphabet) {
    String text = Typography.simplify(written);
    if (text.startsWith("3'") || text.endsWith("5'")) {
      throw new IllegalArgumentException("is written from 3' to 5'; turn it round");
    }
    text = drop(ENDS, text);
    if (alphabet == Alphabet.PROTEIN) {
      return drop(PEPTIDE_ENDS, text);
    }

    String unmodified = MODIFICATION.matcher(text).replaceAll(Marks::baseOf);
    String unlabelled =
        PUNCTUATION.matcher(unmodified).find() ? drop(LABELS, unmodified) : unmodified;
    String bases = dropBonds(BRACKETED_BASE.matcher(unlabelled).replaceAll("$1"));
    return dropCuts(dropSugars(bases, !bases.equals(text)));
  }

  private static String drop(Pattern marks, String text) {
    return marks.matcher(text).replaceAll("").strip();
  }

  private static String baseOf(MatchResult modification) {
    String code = modification.group(1);
    Matcher base = MODIFIED_BASE.matcher(code);
    if (base.matches()) {
      return base.group(1).replace('I', 'N');
    }
    if (code.endsWith("NitInd") || code.equals("idSp")) {
      return "N";
    }
    if (code.startsWith("i") && !NO_BASE.matcher(code).matches()) {
      throw new IllegalArgumentException(
          "has the modification "
              + Utf8.quote("/" + code + "/")
              + ", which may stand for a base; write that base, or leave it out");
    }
    return "";
  }

  /** Phosphorothioate bonds, and the marks of locked and fluoro bases. */
  private static String dropBonds(String text) {
    if (TWO_INDEXES.matcher(text).matches() && 2 * text.indexOf('+') + 1 == text.length()) {
      throw new IllegalArgumentException(
          "could be two indexes or have a locked base; give each index alone, or leave out the +");
    }
    if (OPEN_SPACER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "could have a spacer of any length or a modified bond; write a spacer as N{0,50}");
    }
    return drop(
        BONDS,
        text.endsWith("*") && text.indexOf('*') < text.length() - 1
            ? text.substring(0, text.length() - 1)
            : text);
  }

  /**
   * In rA, mA and dA the first letter is a sugar, but r, m and d are IUPAC codes too. They are
   * sugars in a run, before U or among other marks, and codes among other lower-case letters.
   */
  private static String dropSugars(String text, boolean hasOtherMarks) {
    String without = drop(SUGAR, text);
    if (without.equals(text) || RUN_OF_SUGARS.matcher(text).find()) {
      return without;
    }
    if (!without.equals(without.toUpperCase(Locale.ROOT))) {
      return text;
    }
    if (hasOtherMarks || SURE_SUGAR.matcher(text).find()) {
      return without;
    }
    throw new IllegalArgumentException(
        "has a lower-case r, m or d that could be an IUPAC code or mark the next base's sugar;"
            + " write a code in upper case, or leave a mark out");
  }

  /** A slash or a bar marks a cut only in a palindrome: elsewhere A/G may be a choice. */
  private static String dropCuts(String text) {
    String site = drop(CUTS, text);
    if (SLASHED_SITE.matcher(site).matches()) {
      byte[] letters = site.replaceAll("\\W", "").toUpperCase(Locale.ROOT).getBytes(ISO_8859_1);
      if (!Arrays.equals(letters, Dna.reverseComplement(letters, 0, letters.length))) {
        throw new IllegalArgumentException(
            "could have a cut or a choice of bases; write G^AATTC or (A/G)");
      }
      return site.replaceAll("\\W", "");
    }
    // REBASE marks the cut in the lower strand with _, and that in the upper with ^ or '.
    return text.contains("_") && (text.contains("^") || text.contains("'"))
        ? site.replace("_", "").replace("'", "")
        : site;
  }
}
