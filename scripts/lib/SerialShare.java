import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.strandseek.cli.Main;
import org.strandseek.cli.process.Console;

/**
 * Prints the percentage of a command's working time that is spent in code that cannot run beside
 * itself. The command runs once to warm the JVM, and then again while the stacks of its running
 * threads are sampled.
 */
final class SerialShare {
  private static final int LEAST_SAMPLES = 2000;
  private static final String PIPELINE = "org.strandseek.internal.Pipeline";

  /** What a worker does in its turn among the others. */
  private static final Set<String> IN_TURN =
      Set.of(
          "BlockReader$Block.place",
          "MateBlocks$Block.place",
          "GzipSpan.learn",
          "GzipSpan.lastWindow");

  private static volatile int samples;
  private static volatile int serial;

  private SerialShare() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    run(arguments);
    Thread sampler = new Thread(SerialShare::sample);
    sampler.setDaemon(true);
    sampler.start();
    while (samples < LEAST_SAMPLES) {
      run(arguments);
    }
    System.out.println(Math.round(100.0 * serial / samples));
  }

  private static void run(String[] arguments) throws ReflectiveOperationException {
    Method run = Main.class.getDeclaredMethod("run", List.class, Console.class);
    run.setAccessible(true);
    if (!run.invoke(null, List.of(arguments), Console.ofProcess()).equals(0)) {
      throw new IllegalStateException("the command failed");
    }
  }

  private static void sample() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    while (true) {
      LockSupport.parkNanos(700_000);
      for (ThreadInfo thread : threads.dumpAllThreads(false, false)) {
        List<StackTraceElement> stack = List.of(thread.getStackTrace());
        if (thread.getThreadState() == Thread.State.RUNNABLE
            && stack.stream()
                .anyMatch(frame -> frame.getClassName().startsWith("org.strandseek"))) {
          samples++;
          serial += isParallel(stack) ? 0 : 1;
        }
      }
    }
  }

  /** Only a pipeline's working stage is; its reading and writing, and all outside it, are not. */
  private static boolean isParallel(List<StackTraceElement> innermostFirst) {
    String called = "";
    for (StackTraceElement frame : innermostFirst) {
      String type = frame.getClassName();
      if (type.equals(PIPELINE)) {
        return called.equals("work");
      }
      called = frame.getMethodName();
      if (IN_TURN.contains(type.substring(type.lastIndexOf('.') + 1) + "." + called)) {
        return false;
      }
    }
    return false;
  }
}
