package org.gapwise.compat;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.ReadAdvice;

/** The calls that only Lucene 10.0 to 10.3 need, and that do not compile against later ones. */
final class OlderReleases {
  private static final MethodHandle NEW_LISTED_IMPACTS = listedImpactsConstructor();

  private OlderReleases() {}

  /** The build compiles this one class against an older Lucene, from the sources for Lucene 9. */
  private static MethodHandle listedImpactsConstructor() {
    try {
      Class<?> type = Class.forName(OlderReleases.class.getPackageName() + ".ListedImpacts");
      return MethodHandles.lookup()
          .findConstructor(type, MethodType.methodType(void.class, ImpactLister.class))
          .asType(MethodType.methodType(Impacts.class, ImpactLister.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Gapwise jar has lost its class ListedImpacts", e);
    }
  }

  /** Returns impacts for Lucene up to 10.3. */
  static Impacts listedImpacts(ImpactLister lister) {
    try {
      return (Impacts) NEW_LISTED_IMPACTS.invokeExact(lister);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new LinkageError("the constructor declares no exception", e);
    }
  }

  /** Returns a context with the named {@code ReadAdvice}, on Lucene up to 10.2. */
  static IOContext withReadAdvice(IOContext context, String advice) {
    try {
      return (IOContext)
          IOContext.class
              .getMethod("withReadAdvice", ReadAdvice.class)
              .invoke(context, ReadAdvice.valueOf(advice));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call IOContext.withReadAdvice", e);
    }
  }
}
