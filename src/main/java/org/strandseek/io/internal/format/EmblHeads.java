package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The annotation of EMBL records, and of UniProt's, which are laid out alike. */
final class EmblHeads implements FlatFileReader.Heads {
  private static final Pattern LENGTH = Pattern.compile("\\s(\\d{1,18}) (?:BP|AA)\\b");
  private static final Pattern VERSION = Pattern.compile(";\\s*SV (\\d{1,9});");
  private static final Pattern CIRCULAR = Pattern.compile(";\\s*circular\\b");

  private final ByteInput input;

  EmblHeads(ByteInput input) {
    this.input = input;
  }

  @Override
  public String format() {
    return "EMBL";
  }

  @Override
  public String firstWord() {
    return "ID";
  }

  @Override
  public Optional<FlatFileReader.Head> next() throws IOException {
    if (input.skipSpace() < 0) {
      return Optional.empty();
    }
    if (!input.startsWith("ID ")) {
      throw input.error("expected ID to begin an EMBL record");
    }
    String line = input.takeLine();
    String id = value(line, "ID");
    OptionalLong version = FlatFileReader.number(VERSION, line);
    // A record that awaits its accession has XXX, and its own name in an "AC *" line.
    boolean unnamed = id.isEmpty() || id.equals("XXX");
    id = unnamed ? "" : version.isPresent() ? id + "." + version.getAsLong() : id;
    while (!input.startsWith("SQ") && !input.startsWith("//")) {
      if (input.peek() < 0 || input.startsWith("ID ")) {
        throw FlatFileReader.cutShort(input, this, id);
      }
      if (input.startsWith("SV ")) {
        id = value(input.takeLine(), "SV");
      } else if (unnamed && input.startsWith("AC * _")) {
        id = value(input.takeLine(), "AC * _");
      } else {
        input.skipLine();
      }
    }
    boolean hasLetters = input.startsWith("SQ");
    input.skipLine();
    return Optional.of(
        new FlatFileReader.Head(
            id, FlatFileReader.number(LENGTH, line), CIRCULAR.matcher(line).find(), hasLetters));
  }

  private static String value(String line, String key) {
    return FlatFileReader.firstValue(line, key).split(";", 2)[0];
  }
}
