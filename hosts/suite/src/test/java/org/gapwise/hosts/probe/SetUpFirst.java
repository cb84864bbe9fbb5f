package org.gapwise.hosts.probe;

import java.util.logging.LogManager;
import org.apache.lucene.codecs.Codec;

/** Configures Lucene and logging from {@code main}, and then does as {@link Write}. */
public final class SetUpFirst {
  private SetUpFirst() {}

  /** An application's own manager of logging. */
  public static final class OwnLogManager extends LogManager {}

  public static void main(String[] args) throws Exception {
    System.setProperty("java.util.logging.manager", OwnLogManager.class.getName());
    System.setProperty("org.apache.lucene.store.defaultReadAdvice", "sequential");
    Write.main(args);
    Class<?> constants = Class.forName("org.apache.lucene.util.Constants");
    System.out.println("setting " + constants.getField("DEFAULT_READADVICE").get(null));
    System.out.println("setting " + LogManager.getLogManager().getClass().getSimpleName());
  }

  /** Lets this class also be an agent that uses Lucene before ours starts. */
  public static void premain(String ignored) {
    System.out.println("earlier agent saw " + Codec.getDefault().getName());
  }
}
