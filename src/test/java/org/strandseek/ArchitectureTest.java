package org.strandseek;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top. A package may use those of later lines only. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli"),
          List.of("spark"),
          List.of("report"),
          List.of("find", "align", "compare"),
          List.of("index"),
          List.of("match", "edit", "io"),
          List.of("seq"),
          List.of("internal"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.strandseek");

  private static String part(JavaClass type) {
    return type.getPackageName().split("\\.")[2];
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(part(type)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void packagesDependOnlyDownward() {
    assertThat(CLASSES).isNotEmpty();
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("org.strandseek"))
          .filter(use -> !part(use.getTargetClass()).equals(part(type)))
          .forEach(
              use ->
                  assertThat(layer(use.getTargetClass()))
                      .as(use.getDescription())
                      .isGreaterThan(layer(type)));
    }
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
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
