package org.strandseek.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.cli.option.UsageException;

class SparkCommandTest {
  @ParameterizedTest
  @CsvSource({
    "1000,1000",
    "2000b,2000",
    "64K,65536",
    "8m,8388608",
    "8MB,8388608",
    "8MiB,8388608",
    "3g,3221225472"
  })
  void sizesAreSparksAndHadoops(String text, long bytes) {
    assertThat(SparkCommand.splitSize(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "8", "-8m", "1.5g", "8x", "99999999999p"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> SparkCommand.splitSize(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("such as 8m");
  }
}
