package org.gapwise.agent;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has Lucene call {@link Agent#codecsLoaded} as the last step of choosing its default codec. The
 * JVM lets no other thread see that class before then, so none can find the stock default, and a
 * later {@code Codec.setDefault} by the application wins.
 */
final class CodecHook implements ClassFileTransformer {
  private static final String HOLDER = "org/apache/lucene/codecs/Codec$Holder";

  private final Instrumentation instrumentation;

  private CodecHook(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  static void install(Instrumentation instrumentation) {
    String holder = HOLDER.replace('/', '.');
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      if (loaded.getName().equals(holder) && sharesOurLoader(loaded.getClassLoader())) {
        // An earlier agent has used Lucene.
        Agent.codecsLoaded();
        return;
      }
    }
    instrumentation.addTransformer(new CodecHook(instrumentation));
  }

  @Override
  public byte @Nullable [] transform(
      Module lucene,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    if (!HOLDER.equals(name)) {
      return null;
    } else if (!sharesOurLoader(loader)) {
      Agent.warn("this Lucene is in another class loader");
      return null;
    }
    instrumentation.removeTransformer(this);
    try {
      Module ours = Agent.class.getModule();
      ours.addExports(Agent.class.getPackageName(), lucene);
      instrumentation.redefineModule(lucene, Set.of(ours), Map.of(), Map.of(), Set.of(), Map.of());
      return Initializer.appendCall(classFile, Agent.class, "codecsLoaded");
    } catch (IOException | RuntimeException e) {
      // The JVM would drop the exception without a word.
      Agent.warn("cannot hook into " + HOLDER + ": " + e);
      return null;
    }
  }

  private static boolean sharesOurLoader(@Nullable ClassLoader loader) {
    return Agent.class.getClassLoader().equals(loader);
  }
}
