package org.strandseek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strandseek.align.Aligner;
import org.strandseek.align.Lane;
import org.strandseek.compare.Comparison;
import org.strandseek.compare.CostModel;
import org.strandseek.compare.EditDistance;
import org.strandseek.compare.Sequences;
import org.strandseek.discover.MotifDiscovery;
import org.strandseek.discover.MotifEnrichment;
import org.strandseek.find.AmpliconFinder;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.find.RecordFilter;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.MatrixScanner;
import org.strandseek.seq.Alphabet;

class NullArgumentsTest {
  static Stream<Object> settings() {
    Sequences sequences = Sequences.of("a", "ACGT", Alphabet.DNA);
    return Stream.of(
        Finder.builder(Motif.of("A")),
        RecordFilter.of(Finder.builder(Motif.of("A")).build()),
        AmpliconFinder.builder(List.of()),
        MatrixScanner.builder(),
        MotifDiscovery.builder(),
        MotifEnrichment.builder(List.of(Matrix.ofCounts("a", "a", new double[][] {{1, 2, 3, 4}}))),
        Aligner.builder(),
        Lane.of(Reads.single(Source.literal("a", "ACGT"))),
        Comparison.of(sequences, sequences),
        EditDistance.of(CostModel.withoutSubstitutions()),
        Execution.defaults());
  }

  /** A null that is kept would fail far from its cause, or pass for a default. */
  @ParameterizedTest
  @MethodSource("settings")
  void everySetterRefusesNullAtOnce(Object settings) {
    List<Method> setters =
        Arrays.stream(settings.getClass().getMethods())
            .filter(
                method ->
                    method.getReturnType() == settings.getClass()
                        && !Modifier.isStatic(method.getModifiers()))
            .filter(
                method ->
                    method.getParameterCount() == 1 && !method.getParameterTypes()[0].isPrimitive())
            .toList();
    assertThat(setters)
        .isNotEmpty()
        .allSatisfy(
            setter ->
                assertThatThrownBy(() -> setter.invoke(settings, (Object) null), setter.getName())
                    .hasCauseInstanceOf(NullPointerException.class));
  }
}
