package org.strandseek.cli.process;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.strandseek.internal.Pipeline;

/** The bar that a longer run shows on a terminal. It makes way for messages and for results. */
final class Progress implements LongConsumer {
  private static final int DELAY_MILLIS = 1500;
  private static final int TICK_MILLIS = 200;
  private static final int WIDTH = 79;

  private final Console console;
  private final boolean enabled;
  private final AtomicLong done = new AtomicLong();
  private final CountDownLatch closed = new CountDownLatch(1);

  /** The bytes to be read; negative if any input is a stream. */
  private final AtomicLong total = new AtomicLong();

  private boolean showing;

  Progress(Console console, boolean enabled) {
    this.console = console;
    this.enabled = enabled;
  }

  /** Adds an input of this many bytes, or of unknown size if negative. */
  void expect(long bytes) {
    total.set(bytes < 0 || total.get() < 0 ? -1 : total.get() + bytes);
  }

  @Override
  public void accept(long bytes) {
    done.addAndGet(bytes);
  }

  void start() {
    if (enabled) {
      Pipeline.daemon(this::run).start();
    }
  }

  private void run() {
    try {
      if (!closed.await(DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
        Bar.show(this);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw(String line) {
    if (closed.getCount() > 0) {
      console.err().print("\r" + line + "\033[K");
      console.err().flush();
      showing = true;
    }
  }

  private synchronized void erase() {
    if (showing) {
      console.err().print("\r\033[K");
      console.err().flush();
      showing = false;
    }
  }

  synchronized void say(String message) {
    erase();
    console.say(message);
  }

  /** Wraps a stream to the terminal that the bar is on. */
  OutputStream makingWayFor(OutputStream terminal) {
    return new FilterOutputStream(terminal) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        synchronized (Progress.this) {
          erase();
          terminal.write(bytes, from, length);
        }
      }
    };
  }

  synchronized void close() {
    closed.countDown();
    erase();
  }

  /** Apart, so that a short run does not load the library. */
  private static final class Bar {
    static void show(Progress progress) throws InterruptedException {
      ProgressBarBuilder builder =
          new ProgressBarBuilder()
              .setTaskName("read")
              .setInitialMax(progress.total.get() > 0 ? progress.total.get() : -1)
              .setUnit("MB", 1_000_000)
              .showSpeed(new DecimalFormat("0.0"))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(TICK_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(progress::draw, WIDTH));
      builder.startsFrom(progress.done.get(), Duration.ofMillis(DELAY_MILLIS));
      try (ProgressBar bar = builder.build()) {
        do {
          bar.stepTo(progress.done.get());
        } while (!progress.closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS));
      }
    }
  }
}
