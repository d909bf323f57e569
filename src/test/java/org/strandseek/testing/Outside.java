package org.strandseek.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Data and programs from outside the project. Without them a test is skipped, but fails in CI. */
public final class Outside {
  public static final String K12 =
      "/usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz";

  /** A shell's assignment for JVMs that do little but start, which then takes half the time. */
  public static final String QUICK_JVM =
      "JAVA_TOOL_OPTIONS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions"
          + " -XX:+UseTransparentHugePages'";

  private Outside() {}

  public static Path shared(String name) {
    return file("../shared/data/" + name);
  }

  public static Path file(String name) {
    need(Files.exists(Path.of(name)), name);
    return Path.of(name).toAbsolutePath();
  }

  public static void programs(String... names) {
    for (String name : names) {
      need(
          Arrays.stream(System.getenv("PATH").split(":"))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
          name);
    }
  }

  /** For a test that takes minutes or changes the local Maven repository. */
  public static void onlyInCi() {
    assumeTrue("true".equals(System.getenv("CI")), "runs with CI=true");
  }

  private static void need(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(what + " is needed in CI").isTrue();
    }
    assumeTrue(present, what + " is absent");
  }
}
