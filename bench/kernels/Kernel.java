/** A piece of everyday Java to time. */
interface Kernel {
  /** Does the work once, and sums up what it found. */
  long run();

  /** What {@link #run} returns on the JVM. */
  long expected();
}
