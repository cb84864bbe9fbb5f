package org.gapwise.eval;

/** The jar's entry point. It is compiled for Java 11, to tell an old JVM's user what is wrong. */
public final class Start {
  private static final int OLDEST_JAVA = 21;

  private Start() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    if (Runtime.version().feature() < OLDEST_JAVA) {
      System.err.printf(
          "gapwise: the tool needs Java %s or newer, and this is Java %s in %s%n",
          OLDEST_JAVA, Runtime.version().feature(), System.getProperty("java.home"));
      System.exit(1);
    }
    // By name, since the compiler would refuse a reference to a newer class.
    Class.forName("org.gapwise.eval.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }
}
