# shellcheck shell=bash

# Compiles the tests, and prints the class path that runs them.
test_classpath() {
  (cd "${root:?}" && mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile="$BENCH_DIR/classpath") >&2
  echo "$root/target/classes:$root/target/test-classes:$(cat "$BENCH_DIR/classpath")"
}
