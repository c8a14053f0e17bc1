package dev.levelled.compiler.internal.bytecode;

import org.objectweb.asm.Label;

/** A test in generated code, as the two jump instructions that can be made of its operands. */
final class Condition {
  private final int jumpIfTrue;
  private final int jumpIfFalse;
  private final Expression[] operands;

  Condition(int jumpIfTrue, int jumpIfFalse, Expression... operands) {
    this.jumpIfTrue = jumpIfTrue;
    this.jumpIfFalse = jumpIfFalse;
    this.operands = operands;
  }

  Condition not() {
    return new Condition(/* jumpIfTrue= */ jumpIfFalse, /* jumpIfFalse= */ jumpIfTrue, operands);
  }

  void writeJump(MethodBody code, Label to) {
    code.load(operands);
    code.visitJumpInsn(jumpIfTrue, to);
  }
}
