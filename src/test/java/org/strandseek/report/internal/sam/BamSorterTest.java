package org.strandseek.report.internal.sam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BamSorterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 1000, 1 << 24})
  void sortsStablyWithUnplacedRecordsLast(int capacity) throws IOException {
    Random random = new Random(1);
    List<List<Integer>> records = new ArrayList<>();
    List<List<Integer>> sorted = new ArrayList<>();
    try (BamSorter sorter = new BamSorter(capacity)) {
      for (int number = 0; number < 500; number++) {
        int contig = random.nextInt(4) - 1;
        records.add(List.of(contig, contig < 0 ? -1 : random.nextInt(20), number));
        ByteBuffer record =
            ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).putInt(36 + number % 9);
        records.get(number).forEach(record::putInt);
        sorter.write(record.array(), 40 + number % 9);
      }
      sorter.drainTo(
          (bytes, length) -> {
            ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            sorted.add(List.of(record.getInt(4), record.getInt(8), record.getInt(12)));
          });
    }
    records.sort(
        Comparator.<List<Integer>>comparingInt(record -> record.get(0) < 0 ? 99 : record.get(0))
            .thenComparingInt(record -> record.get(1)));
    assertThat(sorted).isEqualTo(records);
  }
}
