package org.newvr.benchmarks;

/** The yardstick for start-up time and for the memory of an idle JVM. */
public final class Hello {
  private Hello() {}

  /** Prints one line. */
  public static void main(String[] args) {
    System.out.println("Hello, world");
  }
}
