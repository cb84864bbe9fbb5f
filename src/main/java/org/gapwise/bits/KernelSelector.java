package org.gapwise.bits;

import java.util.Optional;
import org.apache.lucene.util.Constants;

/** Picks vector kernels where they run natively, and scalar ones, silently, anywhere else. */
final class KernelSelector {
  private KernelSelector() {}

  static Kernels select() {
    return vector().orElseGet(ScalarKernels::new);
  }

  private static Optional<Kernels> vector() {
    try {
      Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
      if (api.isEmpty() || !compilesVectors()) {
        return Optional.empty();
      }
      KernelSelector.class.getModule().addReads(api.get());
      // By name, because the class cannot link without the module, and not every build has it.
      return Optional.of(
          Class.forName("org.gapwise.bits.VectorKernels")
              .asSubclass(Kernels.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError | SecurityException unavailable) {
      return Optional.empty();
    }
  }

  /** Only HotSpot's optimizing compiler turns the Vector API into vector instructions. */
  private static boolean compilesVectors() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !Constants.IS_JVMCI_VM
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted");
  }
}
