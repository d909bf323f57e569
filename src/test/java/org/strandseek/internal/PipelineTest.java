package org.strandseek.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class PipelineTest {
  /** Numbers batches, and fails in one stage of one. */
  private static List<Integer> run(
      int threads, String failingStage, Throwable failure, List<Integer> written)
      throws IOException {
    AtomicInteger next = new AtomicInteger();
    Pipeline.run(
        threads,
        () ->
            new Pipeline.Batch() {
              private int number;

              private void failIn(String stage) throws IOException {
                if (stage.equals(failingStage) && number >= 50) {
                  throw Failures.rethrow(failure);
                }
              }

              @Override
              public boolean read() throws IOException {
                number = next.getAndIncrement();
                failIn("read");
                assertThat(number - written.size())
                    .as("batches in flight")
                    .isLessThanOrEqualTo(2 * threads + 1);
                return number < 200;
              }

              @Override
              public void work() throws IOException {
                LockSupport.parkNanos(number % 7 * 50_000);
                failIn("work");
              }

              @Override
              public boolean write() throws IOException {
                failIn("write");
                return written.add(number);
              }
            });
    return written;
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void writesInOrder(int threads) throws IOException {
    assertThat(run(threads, "none", null, Collections.synchronizedList(new ArrayList<>())))
        .isEqualTo(upTo(200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"read", "work", "write"})
  void aFailureInAnyStageEndsTheRun(String stage) {
    for (int threads : new int[] {1, 2, 8}) {
      for (Throwable failure :
          List.of(
              new IOException("injected"),
              new IllegalStateException("injected"),
              new OutOfMemoryError("injected"))) {
        List<Integer> written = Collections.synchronizedList(new ArrayList<>());
        assertThatThrownBy(() -> run(threads, stage, failure, written)).isSameAs(failure);
        assertThat(written)
            .isEqualTo(upTo(failure instanceof Error ? Math.min(50, written.size()) : 50));
      }
    }
  }

  @Test
  void aBlockedReaderDoesNotHoldUpAFailure() {
    CountDownLatch blocked = new CountDownLatch(1);
    Semaphore input = new Semaphore(1);
    assertThatThrownBy(
            () ->
                Pipeline.run(
                    2,
                    () ->
                        new Pipeline.Batch() {
                          @Override
                          public boolean read() {
                            if (!input.tryAcquire()) {
                              blocked.countDown();
                              input.acquireUninterruptibly();
                            }
                            return true;
                          }

                          @Override
                          public void work() throws IOException {
                            try {
                              blocked.await();
                            } catch (InterruptedException e) {
                              throw new IOException(e);
                            }
                          }

                          @Override
                          public boolean write() throws IOException {
                            throw new IOException("disk full");
                          }
                        }))
        .hasMessage("disk full");
    input.release();
  }
}
