package org.wilco.model.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.util.Optional;

/**
 * Gives out classes written on the Vector API, where they would be fast. The API runs on any JVM,
 * but only HotSpot's optimizing compiler turns it into vector instructions, and a fused
 * multiply-add that the processor lacks is emulated with {@code BigDecimal}. Either way it is then
 * hundreds of times slower than plain loops.
 */
public final class VectorApi {
  private static final String MODULE = "jdk.incubator.vector";
  private static final int FEWEST_BITS = 128;
  private static final boolean USABLE = usable();

  private VectorApi() {}

  /**
   * A new instance of a class, which may count on four floats or more to a preferred vector, and on
   * a fused multiply-add. It is empty where plain loops are to be used.
   *
   * @param className a class with a constructor of no parameters; neither need be public
   */
  public static <T> Optional<T> load(String className, Class<T> type) {
    if (!USABLE) {
      return Optional.empty();
    }
    try {
      Constructor<?> constructor = Class.forName(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(type.cast(constructor.newInstance()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make a " + className, e);
    } catch (LinkageError e) {
      // The API is incubating, so a later JDK may lack a method that the class calls.
      return Optional.empty();
    }
  }

  private static boolean usable() {
    try {
      return !"false".equals(System.getProperty("wilco.vector"))
          && hasIntrinsics(System.getProperty("os.arch"))
          && compilesVectors()
          && preferredBits() >= FEWEST_BITS;
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
      // Not HotSpot, or a runtime without the module or the right to load it.
      return false;
    }
  }

  private static boolean hasIntrinsics(String architecture) {
    return architecture.equals("amd64")
        || architecture.equals("x86_64")
        || architecture.equals("aarch64");
  }

  private static boolean compilesVectors() {
    // "emulated-client" stands for the several flags that leave only the quick compiler.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted") || mode.contains("emulated-client")) {
      return false;
    }
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return vm != null
        && flag(vm, "UseFMA").equals("true")
        && flag(vm, "TieredStopAtLevel").equals("4")
        && !flag(vm, "MaxVectorSize").isEmpty() // A JVM built without C2 has no such flag.
        && !flag(vm, "UseJVMCICompiler").equals("true"); // Graal stands in for C2.
  }

  /** Empty for a flag that this JVM does not have. */
  private static String flag(HotSpotDiagnosticMXBean vm, String name) {
    try {
      return vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static int preferredBits() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      loadModule();
    }
    Class<?> shape = Class.forName(MODULE + ".VectorShape");
    Object preferred = shape.getMethod("preferredShape").invoke(null);
    return (int) shape.getMethod("vectorBitSize").invoke(preferred);
  }

  /**
   * {@code --add-modules} cannot stand in a jar's manifest, and makes the JVM warn on standard
   * error. This way needs only the manifest's {@code Add-Exports: java.base/jdk.internal.module}.
   */
  private static void loadModule() throws ReflectiveOperationException {
    Class.forName("jdk.internal.module.Modules")
        .getMethod("loadModule", String.class)
        .invoke(null, MODULE);
  }
}
