package dev.levelled.processor.internal.rewriting;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the private methods and lambdas that only {@code toString()} uses. They no longer run once
 * it is replaced, and so must not count against a project's test coverage.
 */
final class OldBodyHelpers {
  private final ClassNode type;
  private final Map<String, MethodNode> privateMethods = new HashMap<>();

  private OldBodyHelpers(ClassNode type) {
    this.type = type;
    for (MethodNode method : type.methods) {
      if ((method.access & ACC_PRIVATE) != 0) {
        privateMethods.put(method.name + method.desc, method);
      }
    }
  }

  static Set<MethodNode> of(MethodNode toString, ClassNode type) {
    OldBodyHelpers calls = new OldBodyHelpers(type);
    Set<MethodNode> helpers = new HashSet<>();
    calls.addUsedBy(toString, helpers);
    Set<MethodNode> stillUsed = new HashSet<>();
    for (MethodNode method : type.methods) {
      if (!helpers.isEmpty() && !method.equals(toString) && !helpers.contains(method)) {
        calls.addUsedBy(method, stillUsed);
      }
    }
    helpers.removeAll(stillUsed);
    return helpers;
  }

  private void addUsedBy(MethodNode caller, Set<MethodNode> used) {
    for (AbstractInsnNode instruction : caller.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        add(call.owner, call.name + call.desc, used);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle lambda) {
            add(lambda.getOwner(), lambda.getName() + lambda.getDesc(), used);
          }
        }
      }
    }
  }

  private void add(String owner, String signature, Set<MethodNode> used) {
    MethodNode method = owner.equals(type.name) ? privateMethods.get(signature) : null;
    if (method != null && used.add(method)) {
      addUsedBy(method, used);
    }
  }
}
