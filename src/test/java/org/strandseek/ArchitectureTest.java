package org.strandseek;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.strandseek.";

  /** From the top. A part may use those of later lines only. */
  private static final List<String> PARTS =
      List.of(
          "cli",
          "spark",
          "report",
          "discover",
          "matrix",
          "find align compare",
          "search",
          "index",
          "match edit io",
          "seq",
          "internal");

  /** The packages within each part, from the top. One may use those after a later {@code >}. */
  private static final List<String> ROOMS =
      List.of(
          "cli: command > process > option",
          "report: sam page > table cram",
          "discover: run > search > known enrichment > sample",
          "matrix: run > engine > score file",
          "find: filter amplicon > hit > engine > pattern > query",
          "align: run > chain > affine > pair > seed > record",
          "compare: match distance > pair",
          "search: run plane",
          "io: chunk > format > sam codec output");

  /** What every search tells of its records. They were released in {@code find}, and stay there. */
  private static final List<String> SHARED_RESULTS = List.of("find.RecordInfo", "find.Totals");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.strandseek");

  private static List<Dependency> uses() {
    List<Dependency> uses =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getName().startsWith(ROOT))
            .toList();
    assertThat(uses).isNotEmpty();
    return uses;
  }

  /** A class's name below the root; for a nested one, that of the class around it. */
  private static String file(JavaClass type) {
    return type.getName().substring(ROOT.length()).replaceFirst("\\$.*", "");
  }

  private static String part(JavaClass type) {
    return file(type).split("\\.")[0];
  }

  /** The package within its part, without {@code internal}; empty for the part's own. */
  private static String room(JavaClass type) {
    return type.getPackageName()
        .substring(ROOT.length() + part(type).length())
        .replaceFirst("^\\.(internal\\.)?", "");
  }

  private static int level(List<String> levels, String name) {
    return IntStream.range(0, levels.size())
        .filter(i -> List.of(levels.get(i).split(" ")).contains(name))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("the package " + name + " has no place in the order"));
  }

  private static int roomLevel(JavaClass type) {
    String lead = part(type) + ": ";
    String order = ROOMS.stream().filter(line -> line.startsWith(lead)).findAny().orElse(lead);
    return level(List.of(order.substring(lead.length()).split(" > ")), room(type));
  }

  @Test
  void partsDependOnlyDownward() {
    assertThat(uses())
        .filteredOn(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
        .filteredOn(
            use ->
                !part(use.getOriginClass()).equals("search")
                    || !SHARED_RESULTS.contains(file(use.getTargetClass())))
        .filteredOn(
            use ->
                level(PARTS, part(use.getTargetClass()))
                    <= level(PARTS, part(use.getOriginClass())))
        .isEmpty();
  }

  /**
   * A part's own package has both its facades, which call the rooms, and its values, which the
   * rooms use. The rule against cycles holds those apart.
   */
  @Test
  void roomsDependOnlyDownward() {
    assertThat(uses())
        .filteredOn(use -> part(use.getOriginClass()).equals(part(use.getTargetClass())))
        .filteredOn(use -> !room(use.getOriginClass()).equals(room(use.getTargetClass())))
        .filteredOn(
            use -> !room(use.getOriginClass()).isEmpty() && !room(use.getTargetClass()).isEmpty())
        .filteredOn(use -> roomLevel(use.getTargetClass()) <= roomLevel(use.getOriginClass()))
        .isEmpty();
  }

  /** A nested enum is a value like any other, and so no part of the facade around it. */
  @Test
  void noClassesFormACycle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getName().startsWith(ROOT)
                ? SliceIdentifier.of(
                    type.isEnum() && type.isNestedClass() ? type.getName() : file(type))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "source files";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.strandseek.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void thereIsNoGlobalState() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
