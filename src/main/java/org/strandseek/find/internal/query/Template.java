package org.strandseek.find.internal.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * A pattern as a row of terms. One that is more than a string of letters is searched as all the
 * strings that it stands for, its forms: {@code AN{1,2}C} has ANC and ANNC.
 */
public record Template(List<Term> terms, Symbols symbols) {
  /** Begins a form that must begin its record. */
  public static final char START = '<';

  /** Ends a form that must end its record. */
  public static final char END = '>';

  /**
   * A unit and how often it stands.
   *
   * @param unit letters, an anchor, or a class as <code>[ST]</code> or <code>{P}</code>; a class
   *     may hold an anchor, which then stands in place of a letter
   */
  public record Term(String unit, int least, int most) {
    boolean isClass() {
      return unit.charAt(0) == '[' || unit.charAt(0) == '{';
    }

    String anchor() {
      return unit.indexOf(START) >= 0 ? "<" : unit.indexOf(END) >= 0 ? ">" : "";
    }

    int width() {
      return isClass() ? 1 : unit.length() - anchor().length();
    }

    /** The set of residues that a class allows. */
    public int residues(Symbols symbols) {
      int listed = 0;
      for (int i = 1; i < unit.length() - 1; i++) {
        listed |= symbols.residues((byte) unit.charAt(i));
      }
      return unit.charAt(0) == '[' ? listed : symbols.allResidues() & ~listed;
    }
  }

  /** Whether it has one form, of ordinary letters. */
  public boolean isPlain() {
    for (Term term : terms) {
      if (term.least != term.most || term.isClass()) {
        return false;
      }
    }
    return !isAnchored();
  }

  public boolean isAnchored() {
    return terms.stream().anyMatch(term -> !term.anchor().isEmpty());
  }

  public long shortest() {
    return terms.stream()
        .mapToLong(term -> term.anchor().isEmpty() ? (long) term.least * term.width() : 0)
        .sum();
  }

  public long longest() {
    return terms.stream().mapToLong(term -> (long) term.most * term.width()).sum();
  }

  /** How many ways there are to choose the lengths of its terms. */
  public double choices() {
    double product = 1;
    for (Term term : terms) {
      product *= term.most - term.least + 1;
    }
    return product;
  }

  /** The residues of each class. */
  public Set<Integer> classes() {
    Set<Integer> classes = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term.isClass()) {
        classes.add(term.residues(symbols));
      }
    }
    return classes;
  }

  /** The distinct forms, in the letters of some symbols that have one for each class. */
  public List<String> forms(Symbols palette) {
    List<String> forms = List.of("");
    StringBuilder fixed = new StringBuilder();
    for (Term term : terms) {
      List<String> choices = choices(term, palette);
      if (choices.size() == 1) {
        fixed.append(choices.get(0));
        continue;
      }
      Set<String> longer = new LinkedHashSet<>();
      for (String form : forms) {
        for (String choice : choices) {
          longer.add(form + fixed + choice);
        }
      }
      forms = List.copyOf(longer);
      fixed.setLength(0);
    }
    return forms.stream().map(form -> form + fixed).toList();
  }

  private static List<String> choices(Term term, Symbols palette) {
    String letters =
        term.isClass()
            ? String.valueOf((char) palette.letterOf(term.residues(palette)))
            : term.unit;
    List<String> choices = new ArrayList<>();
    for (int count = term.least; count <= term.most; count++) {
      choices.add(letters.repeat(count));
    }
    if (term.isClass() && !term.anchor().isEmpty()) {
      choices.add(term.anchor());
    }
    return choices;
  }

  /**
   * As results show it, and as it reads back: plain letters if it can, for protein else PROSITE.
   */
  public String spelled() {
    if (isPlain()) {
      return forms(symbols).get(0);
    }
    boolean prosite = symbols.alphabet() == Alphabet.PROTEIN;
    StringJoiner text = new StringJoiner(prosite ? "-" : "");
    for (Term term : terms) {
      String unit = term.unit.toUpperCase(Locale.ROOT);
      String count = term.least + (term.least == term.most ? "" : "," + term.most);
      text.add(
          (term.width() > 1 ? "(" + unit + ")" : prosite && unit.equals("X") ? "x" : unit)
              + (count.equals("1") ? "" : prosite ? "(" + count + ")" : "{" + count + "}"));
    }
    return text.toString().replace("<-", "<").replace("->", ">");
  }
}
