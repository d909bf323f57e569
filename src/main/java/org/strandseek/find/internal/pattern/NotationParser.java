package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strandseek.find.internal.query.Template;
import org.strandseek.find.internal.query.Template.Term;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/**
 * Parses a pattern that has lost its {@link Marks}. A fault is an IllegalArgumentException whose
 * message goes on from the pattern's name.
 *
 * <pre>
 * pattern = ["&lt;"] {unit [count]} ["&gt;"]       with blanks or PROSITE's dashes between units
 * unit    = letter | [AG] | [A/G] | (A/G) | {P} | (CAG)        the last only with a count
 * count   = 5 | {5} | (5) | {2,4} | (2,4) | 2-4
 * </pre>
 */
final class NotationParser {
  static final String PEPTIDE_ADVICE =
      "; find and filter take peptides with --alphabet protein or --translate";

  private static final Pattern COUNT =
      Pattern.compile(
          " ?[({] ?(\\d{1,9}) ?(?:([,-]) ?(\\d{0,9}) ?)?[)}]|(\\d{1,9})(?:(-)(\\d{1,9}))?(?!\\d)");

  private static final Pattern CHOICES = Pattern.compile(".(?:[/|,].)+");
  private static final Pattern PEPTIDE = Pattern.compile("[A-Za-z ]+|<?[\\[{A-Z].*-[x\\[{].*");
  private static final Pattern NO_PARTS = Pattern.compile("(?<=\\d)-(?=\\d)|[ <>]");
  private static final Pattern CODONS = Pattern.compile("(?:\\w{3}-){2,}+\\w{1,3}");
  private static final Pattern BRACKETS = Pattern.compile("\\[[^]]*]|\\{[^}\\d]*}|\\([^)\\d]*\\)");
  private static final Pattern ONE_UNIT = Pattern.compile(".(?:\\W?\\d.*)?");

  /** Between two boxes, as in TTGACA-N17-TATAAT. */
  private static final Pattern DASHED_SPACER =
      Pattern.compile("(?i)(?<=[a-z]{2})-(\\(?N\\)?[({]?[\\d,]+[)}]?)-(?=[a-z]{2})");

  private final String text;
  private final Symbols symbols;
  private final boolean dna;
  private final List<Term> terms = new ArrayList<>();
  private final Matcher count;
  private int at;

  private NotationParser(String text, Symbols symbols) {
    this.text = text;
    this.count = COUNT.matcher(text);
    this.symbols = symbols;
    this.dna = symbols.alphabet() == Alphabet.DNA;
  }

  static Template parse(String text, Symbols symbols) {
    if (symbols.alphabet() == Alphabet.DNA && !text.isEmpty() && isBases(text)) {
      return new Template(List.of(new Term(text, 1, 1)), symbols);
    }
    NotationParser parser = new NotationParser(text, symbols);
    while (parser.at < text.length()) {
      parser.term();
    }
    parser.checkDashes();
    return new Template(List.copyOf(parser.terms), symbols);
  }

  /** As most oligos are once their marks are off. */
  private static boolean isBases(String text) {
    return text.chars().allMatch(c -> c < 0x80 && Dna.bases((byte) c) != 0);
  }

  private void term() {
    char next = text.charAt(at);
    if (next == ' ' || (next == '-' && !terms.isEmpty() && at + 1 < text.length())) {
      at++;
    } else if (isAnchor(at, at, at + 1)) {
      terms.add(new Term(String.valueOf(text.charAt(at++)), 1, 1));
    } else {
      int start = at;
      int bracket = "[{(".indexOf(next);
      String unit = bracket < 0 ? String.valueOf(letter(at++)) : bracketed("]})".charAt(bracket));
      terms.add(counted(unit, start));
    }
  }

  /** Whether an index has an anchor, in a unit at {@code [from, to)} that may have that one. */
  private boolean isAnchor(int index, int from, int to) {
    return (text.charAt(index) == Template.START && from == 0)
        || (text.charAt(index) == Template.END && to == text.length());
  }

  private char letter(int index) {
    char letter = text.charAt(index);
    if (letter < 0x80 && symbols.allowedInPattern((byte) letter)) {
      return letter;
    }
    if (dna && (letter | 0x20) == 'i' && isMostlyBases()) {
      return (char) (letter - 'I' + 'N');
    }
    boolean peptide = dna && PEPTIDE.matcher(text).matches();
    throw fault(
        index,
        "which is not "
            + (dna ? "an IUPAC nucleotide code" : "an amino acid")
            + (peptide ? PEPTIDE_ADVICE : ""));
  }

  /** Else I is more likely isoleucine than inosine. */
  private boolean isMostlyBases() {
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = Character.toUpperCase(text.charAt(i));
      if (letter >= 'A' && letter <= 'Z' && letter != 'N') {
        balance += Dna.id((byte) letter) != Dna.OTHER ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  private String bracketed(char closer) {
    int open = at;
    int close = text.indexOf(closer, open);
    if (close < 0) {
      throw fault(open, "which is never closed");
    }
    at = close + 1;
    String inside = text.substring(open + 1, close).replace(" ", "");
    boolean listed = CHOICES.matcher(inside).matches();
    StringBuilder members = new StringBuilder();
    for (int i = open + 1; i < close; i++) {
      char member = text.charAt(i);
      if (closer == ']' && inside.length() > 1 && isAnchor(i, open, at)) {
        members.append(member);
      } else if (member != ' ' && !(listed && "/|,".indexOf(member) >= 0)) {
        members.append(letter(i));
      }
    }
    if (members.isEmpty()) {
      throw fault(open, "with nothing inside");
    }
    if (closer == ')' && !listed) {
      return members.toString();
    }
    // As in M[Oxidation] or K[ac].
    if (!dna
        && !inside.equals(inside.toUpperCase(Locale.ROOT))
        && !text.equals(text.toLowerCase(Locale.ROOT))) {
      throw fault(open, "around what may be a modification; write a class in upper case");
    }
    return classOf(closer == '}' ? "{" + members + "}" : "[" + members + "]", open);
  }

  /** A class becomes a letter if it has one that people know it by. */
  private String classOf(String unit, int open) {
    int residues = new Term(unit, 1, 1).residues(symbols);
    if (residues == 0) {
      throw fault(open, "which leaves no letter allowed");
    }
    return (dna || Integer.bitCount(residues) == 1) && !hasAnchor(unit)
        ? String.valueOf((char) symbols.letterOf(residues))
        : unit;
  }

  private static boolean hasAnchor(String unit) {
    return unit.indexOf(Template.START) >= 0 || unit.indexOf(Template.END) >= 0;
  }

  private Term counted(String unit, int start) {
    count.region(at, text.length());
    if (hasAnchor(unit) || !count.lookingAt()) {
      if (text.charAt(start) == '(' && unit.length() > 1 && unit.charAt(0) != '[') {
        throw fault(start, "which could begin a choice or a repeat; write (A/G) or (AG)3");
      }
      return new Term(unit, 1, 1);
    }
    int group = count.group(1) != null ? 1 : 4;
    String first = count.group(group);
    String last = count.group(group + 1) == null ? first : count.group(group + 2);
    if (last.isEmpty()) {
      throw fault(at, "which begins a range without an end; give one, as in {15,19}");
    }
    Term term = new Term(unit, Integer.parseInt(first), Integer.parseInt(last));
    if (term.most() < Math.max(1, term.least())) {
      throw fault(at, "which begins a count that is 0 or runs backwards");
    }
    at = count.end();
    return term;
  }

  /**
   * Dashes may part single units, or codons. Any others may stand for a gap, a label or two
   * sequences, so they are not simply dropped.
   */
  private void checkDashes() {
    int dash = text.indexOf('-');
    if (dash < 0) {
      return;
    }
    String parts = NO_PARTS.matcher(text).replaceAll("");
    if (dna) {
      parts = DASHED_SPACER.matcher(parts).replaceAll("$1");
    }
    if (parts.indexOf('-') < 0 || (dna && CODONS.matcher(parts).matches())) {
      return;
    }
    String units = BRACKETS.matcher(parts).replaceAll("#");
    boolean prosite = !dna && units.chars().anyMatch(c -> "#x(".indexOf(c) >= 0);
    for (String part : units.split("-", -1)) {
      if (part.isEmpty() || !(prosite || ONE_UNIT.matcher(part).matches())) {
        throw fault(dash, "which could be a gap, or join a label or another sequence");
      }
    }
  }

  private IllegalArgumentException fault(int index, String why) {
    return new IllegalArgumentException(
        "has "
            + Utf8.quote(Character.toString(text.codePointAt(index)))
            + " at position "
            + (text.substring(0, index).replace(" ", "").length() + 1)
            + ", "
            + why);
  }
}
