package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs on which the fuzzer has found a fault. */
class FuzzFindingsTest {
  static Stream<Path> findings() throws IOException {
    return Files.list(Path.of("src/test/resources/fuzz")).sorted();
  }

  @ParameterizedTest
  @MethodSource("findings")
  void isReadOrRefused(Path finding) throws IOException {
    byte[] input = Files.readAllBytes(finding);
    assertThatNoException().isThrownBy(() -> InputFuzzer.fuzzerTestOneInput(input));
  }
}
