package org.wilco.model;

import java.util.Optional;

/** Finds the kernel on vector instructions, where this JVM and processor can run it. */
final class VectorApi {
  private static final String MODULE = "jdk.incubator.vector";

  private VectorApi() {}

  static Optional<Kernel> kernel() {
    if ("false".equals(System.getProperty("wilco.vector"))) {
      return Optional.empty();
    }
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        loadModule();
      }
      Class<?> kernel = Class.forName("org.wilco.model.VectorKernel");
      return Optional.of((Kernel) kernel.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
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
