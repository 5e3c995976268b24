package org.wilco.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Finds the shape of code that HotSpot's C2 compiles wrongly (JDK-8376400).
 *
 * <pre>{@code
 * if (isLow(x)) ...   // x is ordered against a constant elsewhere, and the result is tested here
 * if (x >= HIGH) ...  // the next test orders the same int, directly or not
 * }</pre>
 *
 * <p>While neither branch has been taken, C2 folds both tests into one. When that fails it resumes
 * at the first, with the boolean fixed as if the first had failed, and so a high {@code x} takes
 * the low branch. A comparison that is written in the {@code if} itself is made again, and is safe.
 */
final class FoldedComparisons implements Opcodes {
  private static final Map<String, ClassNode> CLASSES = new HashMap<>();
  private static final int DEEPEST_CALL = 3;
  private static final String CHARACTER_RANGES = "is(ISOControl|.*Surrogate|.*CodePoint)";

  /** An int, as {@link #text} writes it, and the instruction that orders it against a constant. */
  private record Ordering(String value, AbstractInsnNode by) {
    boolean foldsWith(Ordering other) {
      return value.equals(other.value) && by != other.by;
    }
  }

  private final MethodNode method;
  private final Frame<SourceValue>[] frames;
  private final int depth;

  private FoldedComparisons(String owner, MethodNode method, int depth) {
    this.method = method;
    this.depth = depth;
    try {
      frames = new Analyzer<>(new SourceInterpreter()).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException(owner + "." + method.name, e);
    }
  }

  /** The places in a class that have the shape, as {@code Class.method:line}. */
  static List<String> in(String className) {
    List<String> places = new ArrayList<>();
    ClassNode type = load(className.replace('.', '/'));
    for (MethodNode method : type.methods) {
      FoldedComparisons code = new FoldedComparisons(type.name, method, 0);
      int line = 0;
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof LineNumberNode number) {
          line = number.line;
        } else if (step instanceof JumpInsnNode test && code.isFoldable(test)) {
          places.add(className + "." + method.name + ":" + line);
        }
      }
    }
    return places;
  }

  private boolean isFoldable(JumpInsnNode test) {
    Set<Ordering> ordered = orderedEarlier(test);
    for (AbstractInsnNode way :
        List.of(test.getNext() == null ? test : test.getNext(), test.label)) {
      JumpInsnNode next = ordered.isEmpty() ? null : nextTest(way);
      if (next != null
          && next != test
          && ordered(next).stream().anyMatch(b -> ordered.stream().anyMatch(b::foldsWith))) {
        return true;
      }
    }
    return false;
  }

  /** The test that follows with nothing stored or returned on the way, or null. */
  private static JumpInsnNode nextTest(AbstractInsnNode from) {
    for (AbstractInsnNode step = from; step != null; step = step.getNext()) {
      int code = step.getOpcode();
      if (code == GOTO) {
        step = ((JumpInsnNode) step).label;
      } else if (step instanceof JumpInsnNode test) {
        return test;
      } else if (code == PUTFIELD || code == ATHROW || (code >= IRETURN && code <= RETURN)) {
        return null;
      }
    }
    return null;
  }

  /** The ints that a test orders against constants, by itself or not. */
  private Set<Ordering> ordered(JumpInsnNode test) {
    Set<Ordering> ints = new HashSet<>(orderedEarlier(test));
    int code = test.getOpcode();
    if (frame(test) == null) {
      return ints;
    } else if (code >= IFLT && code <= IFLE) {
      ints.add(new Ordering(text(operand(test, 0)), test));
    } else if (code >= IF_ICMPLT && code <= IF_ICMPLE) {
      for (int side = 0; side < 2; side++) {
        if (operand(test, side).insns.stream().allMatch(FoldedComparisons::hasKnownRange)) {
          ints.add(new Ordering(text(operand(test, 1 - side)), test));
        }
      }
    }
    return ints;
  }

  /** The ints whose order against constants decided a value that a test looks at. */
  private Set<Ordering> orderedEarlier(JumpInsnNode test) {
    Set<Ordering> ints = new HashSet<>();
    int code = test.getOpcode();
    int operands = code == GOTO ? 0 : code >= IF_ICMPEQ && code <= IF_ACMPNE ? 2 : 1;
    for (int i = 0; i < operands && frame(test) != null; i++) {
      ints.addAll(deciding(operand(test, i), new HashSet<>()));
    }
    return ints;
  }

  private Set<Ordering> deciding(SourceValue value, Set<AbstractInsnNode> seen) {
    Set<Ordering> ints = new HashSet<>();
    for (AbstractInsnNode source : value.insns) {
      int code = source.getOpcode();
      if (!seen.add(source)) {
        continue;
      } else if (code == ILOAD || code == ALOAD) {
        ints.addAll(deciding(frame(source).getLocal(((VarInsnNode) source).var), seen));
      } else if (code == ISTORE || code == ASTORE) {
        ints.addAll(deciding(operand(source, 0), seen));
      } else if (source instanceof MethodInsnNode call) {
        ints.addAll(decidingIn(call));
      } else if (value.insns.size() > 1 && isConstant(source)) {
        ints.addAll(orderedBefore(source));
      }
    }
    return ints;
  }

  private Set<Ordering> orderedBefore(AbstractInsnNode constant) {
    AbstractInsnNode step = constant;
    while (step != null && (step.getOpcode() == GOTO || !(step instanceof JumpInsnNode))) {
      step = step.getPrevious();
    }
    return step == null ? Set.of() : ordered((JumpInsnNode) step);
  }

  /** What a method that returns constants orders, with the call's arguments for its parameters. */
  private Set<Ordering> decidingIn(MethodInsnNode call) {
    Set<Ordering> ints = new HashSet<>();
    if (call.owner.equals("java/lang/Character") && call.name.matches(CHARACTER_RANGES)) {
      return Set.of(new Ordering(text(operand(call, 0)), call));
    } else if (depth == DEEPEST_CALL || !call.owner.startsWith("org/wilco/")) {
      return ints;
    }
    for (MethodNode callee : load(call.owner).methods) {
      if (callee.name.equals(call.name) && callee.desc.equals(call.desc)) {
        for (Ordering inner :
            new FoldedComparisons(call.owner, callee, depth + 1).decidingResult()) {
          ints.add(new Ordering(withArguments(inner.value, call), inner.by));
        }
      }
    }
    return ints;
  }

  private Set<Ordering> decidingResult() {
    Set<Ordering> ints = new HashSet<>();
    for (AbstractInsnNode step : method.instructions) {
      if ((step.getOpcode() == IRETURN || step.getOpcode() == ARETURN) && frame(step) != null) {
        SourceValue result = operand(step, 0);
        ints.addAll(deciding(result, new HashSet<>()));
        result.insns.stream()
            .filter(FoldedComparisons::isConstant)
            .forEach(constant -> ints.addAll(orderedBefore(constant)));
      }
    }
    return ints;
  }

  private String withArguments(String inner, MethodInsnNode call) {
    String text = inner.replace("local", "parameter");
    int slot = 0;
    for (int i = argumentCount(call) - 1; i >= 0; i--) {
      text = text.replace("parameter" + slot + ";", text(operand(call, i)));
      slot += operand(call, i).getSize();
    }
    return text;
  }

  /** An expression, the same for two values that are computed alike from the same variables. */
  private String text(SourceValue value) {
    return value.insns.stream().map(this::text).sorted().collect(Collectors.joining("|"));
  }

  private String text(AbstractInsnNode step) {
    int code = step.getOpcode();
    if (step instanceof VarInsnNode variable) {
      Set<AbstractInsnNode> stores = frame(step).getLocal(variable.var).insns;
      return stores.isEmpty()
          ? "local" + variable.var + ";"
          : method.name + stores.stream().map(method.instructions::indexOf).sorted().toList();
    } else if (step instanceof FieldInsnNode field) {
      return field.name + operands(step, code == GETFIELD ? 1 : 0);
    } else if (step instanceof MethodInsnNode call) {
      return call.name + operands(step, argumentCount(call));
    } else if (code >= IALOAD && code <= SALOAD) {
      return "element" + operands(step, 2);
    }
    return method.name + "@" + method.instructions.indexOf(step);
  }

  private String operands(AbstractInsnNode step, int count) {
    List<String> texts = new ArrayList<>();
    for (int i = count - 1; i >= 0; i--) {
      texts.add(text(operand(step, i)));
    }
    return texts.toString();
  }

  private static int argumentCount(MethodInsnNode call) {
    return Type.getArgumentTypes(call.desc).length + (call.getOpcode() == INVOKESTATIC ? 0 : 1);
  }

  private static boolean isConstant(AbstractInsnNode step) {
    return (step.getOpcode() >= ACONST_NULL && step.getOpcode() <= LDC)
        || step.getOpcode() == GETSTATIC;
  }

  private static boolean hasKnownRange(AbstractInsnNode step) {
    return isConstant(step) || step.getOpcode() == ARRAYLENGTH;
  }

  private Frame<SourceValue> frame(AbstractInsnNode step) {
    return frames[method.instructions.indexOf(step)];
  }

  private SourceValue operand(AbstractInsnNode step, int fromTop) {
    return frame(step).getStack(frame(step).getStackSize() - 1 - fromTop);
  }

  private static ClassNode load(String name) {
    return CLASSES.computeIfAbsent(
        name,
        unused -> {
          try {
            ClassNode type = new ClassNode();
            new ClassReader(name).accept(type, 0);
            return type;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
