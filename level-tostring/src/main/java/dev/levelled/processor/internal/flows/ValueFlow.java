package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Follows secrets through variables, operators, arrays and patterns. */
abstract class ValueFlow extends ControlFlow {
  final Sources sources;

  /** The declarations around the tree being visited, the innermost first. */
  final Deque<Element> declarations = new ArrayDeque<>();

  ValueFlow(AnalysedFile file, Sources sources, Element type) {
    super(file, new Variables(sources::onEntry));
    this.sources = sources;
    declarations.push(type);
  }

  private <T> T inside(Tree declaration, Supplier<T> visit) {
    declarations.push(
        Objects.requireNonNullElse(file.element(declaration), declarations.element()));
    T result = visit.get();
    declarations.pop();
    return result;
  }

  /** A class inside a method sees that method's variables, as a lambda does. */
  @Override
  public final Secrets visitClass(ClassTree tree, @Nullable Void unused) {
    return inside(
        tree,
        () -> {
          tree.getMembers().forEach(member -> resultOfBody(tree, member));
          return Secrets.NONE;
        });
  }

  @Override
  public final Secrets visitMethod(MethodTree tree, @Nullable Void unused) {
    return inside(tree, () -> resultOfBody(tree, tree.getBody()));
  }

  @Override
  public final @Nullable Secrets visitVariable(VariableTree tree, @Nullable Void unused) {
    Tree value = tree.getInitializer();
    if (value != null) {
      declare(tree, inside(tree, () -> valueOf(value)), value);
    }
    return null;
  }

  @Override
  final void declare(VariableTree tree, Secrets value, Tree source) {
    Element variable = file.element(tree);
    if (variable != null) {
      assign(variable, value, source, false);
    }
  }

  private void assign(Element variable, Secrets value, Tree source, boolean overwrites) {
    set(
        variable,
        value.isEmpty()
            ? NamedCredentials.assigned(variable, source, overwrites, file)
            : value.via("the variable " + variable.getSimpleName()));
  }

  @Override
  public final Secrets visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    Secrets value = valueOf(tree.getExpression());
    Element variable = file.variable(tree.getVariable());
    if (variable != null) {
      assign(variable, value, tree.getExpression(), !variables.get(variable).isEmpty());
    } else if (tree.getVariable() instanceof ArrayAccessTree access) {
      Object index = file.constant(access.getIndex());
      Secrets others = valueOf(access.getExpression()).without(index);
      store(access.getExpression(), others.and(value.via("an array").storedUnder(index)));
    }
    return value;
  }

  /** Notes what is now in the container that {@code tree} names, if it names a variable. */
  final void store(Tree tree, Secrets contents) {
    Element variable = file.variable(tree);
    if (variable != null) {
      set(variable, contents);
    }
  }

  @Override
  public final Secrets visitCompoundAssignment(CompoundAssignmentTree tree, @Nullable Void unused) {
    Secrets before = valueOf(tree.getVariable());
    Secrets value = before.and(operand(tree.getExpression(), tree).via("concatenation"));
    store(tree.getVariable(), value);
    return value;
  }

  @Override
  public final Secrets visitBinary(BinaryTree tree, @Nullable Void unused) {
    // Generated code may join thousands of parts, which would overflow the stack in a recursion.
    Deque<Tree> operands = new ArrayDeque<>();
    Tree left = tree;
    while (left instanceof BinaryTree part
        && part.getKind() == tree.getKind()
        && file.kindOf(part) == file.kindOf(tree)) {
      operands.push(part.getRightOperand());
      left = part.getLeftOperand();
    }
    Secrets value = operand(left, tree);
    for (Tree operand : operands) {
      value = value.and(operand(operand, tree));
    }
    return value.via("concatenation");
  }

  /** Only concatenation passes a secret on, and it prints no more of an array than its address. */
  private Secrets operand(Tree operand, Tree operation) {
    Secrets value = valueOf(operand);
    return value.isEmpty()
            || file.kindOf(operation).isPrimitive()
            || file.kindOf(operand) == TypeKind.ARRAY
        ? Secrets.NONE
        : value;
  }

  @Override
  public final Secrets visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    return read(tree, null);
  }

  @Override
  public final Secrets visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    scan(tree.getExpression(), null);
    return read(tree, tree.getExpression());
  }

  private Secrets read(Tree tree, @Nullable Tree receiver) {
    if (!variables.isReachable() || !(file.element(tree) instanceof VariableElement variable)) {
      return Secrets.NONE;
    } else if (!variable.getKind().isField()) {
      return variables.get(variable);
    }
    Secrets marked =
        sources.marked(variable, file.holder(variable, receiver, declarations.element()));
    if (!marked.isEmpty()) {
      return marked;
    }
    return file.variable(tree) == null ? NamedCredentials.in(variable) : variables.get(variable);
  }

  @Override
  public final Secrets visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    return valueOf(tree.getExpression());
  }

  @Override
  public final Secrets visitNewArray(NewArrayTree tree, @Nullable Void unused) {
    scan(tree.getDimensions(), null);
    Secrets elements = Secrets.NONE;
    if (tree.getInitializers() != null) {
      int index = 0;
      for (Tree element : tree.getInitializers()) {
        elements = elements.and(valueOf(element).storedUnder(index++));
      }
    }
    return elements.via("an array");
  }

  /** One character or byte of a secret is not the secret. */
  @Override
  public final Secrets visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
    Secrets array = valueOf(tree.getExpression());
    scan(tree.getIndex(), null);
    return file.kindOf(tree).isPrimitive()
        ? Secrets.NONE
        : array.at(file.constant(tree.getIndex()));
  }

  @Override
  public final @Nullable Secrets visitInstanceOf(InstanceOfTree tree, @Nullable Void unused) {
    matched = valueOf(tree.getExpression());
    scan(tree.getPattern(), null);
    return null;
  }

  @Override
  public final @Nullable Secrets visitBindingPattern(
      BindingPatternTree tree, @Nullable Void unused) {
    declare(tree.getVariable(), matched, tree);
    return null;
  }

  /** Takes a record pattern apart here, because Java 17 has no visit for it. */
  @Override
  public final @Nullable Secrets scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || !Syntax.isRecordPattern(tree)) {
      return super.scan(tree, null);
    }
    TypeElement record = file.classOf(tree);
    Iterator<? extends RecordComponentElement> components =
        record == null ? Collections.emptyIterator() : record.getRecordComponents().iterator();
    for (Tree part : Syntax.parts(tree)) {
      if (part instanceof PatternTree && components.hasNext()) {
        matched = sources.read(components.next().getAccessor(), record);
        scan(part, null);
      }
    }
    return null;
  }
}
