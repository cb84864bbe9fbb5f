package org.gapwise.compat;

import static java.lang.invoke.MethodType.methodType;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import org.apache.lucene.codecs.CompoundDirectory;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.Directory;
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
          .findConstructor(type, methodType(void.class, ImpactLister.class))
          .asType(methodType(Impacts.class, ImpactLister.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Gapwise jar has lost its class ListedImpacts", e);
    }
  }

  /** Returns impacts for Lucene up to 10.3. */
  static Impacts listedImpacts(ImpactLister lister) {
    try {
      return (Impacts) NEW_LISTED_IMPACTS.invokeExact(lister);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Shows a visitor a binary value, on Lucene up to 10.1. */
  static void binaryField(StoredFieldVisitor visitor, FieldInfo field, DataInput in, int length)
      throws IOException {
    try {
      Visitors.BINARY_FIELD.invokeExact(visitor, field, in, length);
    } catch (IOException e) {
      throw e;
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Opens a compound file, on Lucene 10.0. */
  static CompoundDirectory compoundReader(
      CompoundFormat format, Directory directory, SegmentInfo segment, IOContext context)
      throws IOException {
    MethodType type =
        methodType(CompoundDirectory.class, Directory.class, SegmentInfo.class, IOContext.class);
    try {
      return (CompoundDirectory)
          method(CompoundFormat.class, "getCompoundReader", type)
              .invokeExact(format, directory, segment, context);
    } catch (IOException e) {
      throw e;
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Returns a context with the named {@code ReadAdvice}, on Lucene up to 10.2. */
  static IOContext withReadAdvice(IOContext context, String advice) {
    MethodType type = methodType(IOContext.class, ReadAdvice.class);
    try {
      return (IOContext)
          method(IOContext.class, "withReadAdvice", type)
              .invokeExact(context, ReadAdvice.valueOf(advice));
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static MethodHandle method(Class<?> owner, String name, MethodType type) {
    try {
      return MethodHandles.lookup().findVirtual(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Lucene has no " + owner.getSimpleName() + "." + name + type, e);
    }
  }

  /** A handle may throw anything, but these throw only what their methods declare. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }

  /** Looked up on first use, since 10.2 and 10.3 lack the method. */
  private static final class Visitors {
    static final MethodHandle BINARY_FIELD =
        method(
            StoredFieldVisitor.class,
            "binaryField",
            methodType(void.class, FieldInfo.class, DataInput.class, int.class));
  }
}
