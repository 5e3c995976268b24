package org.wilco.training.internal.neural;

import ai.djl.engine.Engine;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.jni.JniUtils;
import org.wilco.io.InputException;

/** The one door to DJL, which would call home as its engine loads if it were not told otherwise. */
final class Torch {
  /** The jars of DJL's engine, of its binding and of PyTorch each hold one of these. */
  private static final String[] MARKS = {
    "ai/djl/pytorch/engine/PtEngine.class",
    "jnilib/pytorch.properties",
    "native/lib/pytorch.properties"
  };

  private Torch() {}

  static boolean isInstalled() {
    for (String mark : MARKS) {
      if (Torch.class.getClassLoader().getResource(mark) == null) {
        return false;
      }
    }
    return true;
  }

  /** Sets DJL offline, without touching any of its classes, or says why it cannot be used. */
  static void require() {
    if (!isInstalled()) {
      throw new InputException(
          "the neural recipe needs PyTorch, which Wilco's packages leave out; run ./wilco in a"
              + " checkout, which fetches it, or see docs/training.md");
    }
    for (String name : new String[] {"DJL_OFFLINE", "OPT_OUT_TRACKING"}) {
      // The environment would outrank the properties below.
      if (!Boolean.parseBoolean(System.getenv().getOrDefault(name, "true"))) {
        throw new InputException(name + " is set, and would let DJL use the network; unset it");
      }
    }
    System.setProperty("ai.djl.offline", "true");
    System.setProperty("OPT_OUT_TRACKING", "true");
  }

  /** Apart, so that checking for DJL loads none of it. */
  static final class Loader {
    private Loader() {}

    /** Arrays go on the first GPU, if the native library is for one and finds it. */
    static NDManager open(int threads) {
      require();
      try {
        NDManager manager = Engine.getEngine("PyTorch").newBaseManager();
        JniUtils.setNumThreads(threads);
        return manager;
      } catch (EngineException e) {
        throw new InputException("PyTorch does not load on this machine: " + e.getCause(), e);
      }
    }
  }
}
