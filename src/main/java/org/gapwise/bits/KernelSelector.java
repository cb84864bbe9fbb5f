package org.gapwise.bits;

import java.util.Optional;
import org.apache.lucene.util.Constants;

/** Picks vector kernels where they run natively, and scalar ones, silently, anywhere else. */
final class KernelSelector {
  private KernelSelector() {}

  static Kernels select() {
    Optional<Kernels> vector = vector();
    return vector.isPresent()
        ? new WarmingKernels(vector.get(), System::nanoTime)
        : new ScalarKernels();
  }

  static Optional<Kernels> vector() {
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
        && !mode.contains("interpreted")
        && !option("UseCompiler").equals("false")
        && !(option("TieredCompilation").equals("true")
            && option("TieredStopAtLevel").matches("[0-3]"));
  }

  /** Returns a HotSpot option, or "" if the JVM does not say. Its modules are optional. */
  private static String option(String name) {
    try {
      Class<?> bean = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
      Object vm =
          Class.forName("java.lang.management.ManagementFactory")
              .getMethod("getPlatformMXBean", Class.class)
              .invoke(null, bean);
      Object option = bean.getMethod("getVMOption", String.class).invoke(vm, name);
      return String.valueOf(option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | LinkageError | SecurityException unavailable) {
      return "";
    }
  }
}
