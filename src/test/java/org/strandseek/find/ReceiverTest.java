package org.strandseek.find;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;

/** What a receiver hears, and what the totals say. */
class ReceiverTest {
  private static final String FASTA =
      ">a\nGATTACACC\n>b\n" + "GATTACACCC".repeat(500) + "\n>c\nGATTACA\n";

  private static class Listener implements HitReceiver {
    final List<String> heard = new ArrayList<>();
    int unflushed;

    @Override
    public void accept(Hit hit) {
      heard.add(hit.record().id() + "@" + hit.start());
      unflushed++;
    }

    @Override
    public void endRecord(RecordInfo record, long length) {
      heard.add(record.id() + "=" + length);
    }

    @Override
    public void flush() {
      unflushed = 0;
    }
  }

  private static List<Source> sources(String fasta) {
    return List.of(Source.of("text", new ByteArrayInputStream(fasta.getBytes(US_ASCII))));
  }

  private static Finder.Builder builder() {
    return Finder.builder(Motif.of("GATTACA"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 20", "2, 700", "1, 1000000"})
  void aLimitEndsTheRunWithItsRecordWhateverTheChunks(int threads, int chunkSize)
      throws IOException {
    for (Finder.Builder builder : List.of(builder(), builder().best())) {
      Listener listener = new Listener();
      Execution execution = Execution.defaults().withThreads(threads).withChunkSize(chunkSize);
      assertThat(builder.maxHits(3).build().search(sources(FASTA), execution, listener))
          .isEqualTo(new Totals(2, 5009, 3));
      assertThat(listener.heard).containsExactly("a@0", "a=9", "b@0", "b@10", "b=5000");
      assertThat(listener.unflushed).isZero();
    }
  }

  @Test
  void aReceiverThatNeedsNoWholeRecordsEndsAnEndlessOne() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'A';
          }
        };
    Listener listener =
        new Listener() {
          @Override
          public boolean needsWholeRecords() {
            return false;
          }
        };
    Finder.builder(Motif.of("AAA"))
        .maxHits(2)
        .build()
        .search(Source.of("endless", endless), listener);
    assertThat(listener.heard).containsExactly("unnamed_1@0", "unnamed_1@1");
  }

  @Test
  void countingFlushesTheHitsThatItPassesOn() throws IOException {
    Listener listener = new Listener();
    builder().build().count(sources(FASTA), Execution.defaults(), count -> {}, listener);
    assertThat(listener.heard).hasSize(502 + 3);
    assertThat(listener.unflushed).isZero();
  }

  @Test
  void aReceiversOwnUncheckedFailureComesBackAsItIs() {
    UncheckedIOException own = new UncheckedIOException(new IOException("own"));
    assertThatThrownBy(
            () ->
                builder()
                    .build()
                    .search(
                        sources(FASTA),
                        Execution.defaults(),
                        hit -> {
                          throw own;
                        }))
        .isSameAs(own);
  }
}
