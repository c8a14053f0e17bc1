package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import dev.levelled.processor.internal.syntax.NullCheck;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads a hand-written {@code toString()} in the forms that IDEs and generators write: one
 * expression, or one builder that is filled and returned.
 */
final class WrittenListing {
  private enum Builder {
    /** Each call appends text, as with {@code StringBuilder}. */
    OF_TEXT,
    /** Each call adds one labelled value, as with {@code StringJoiner}. */
    OF_ENTRIES,
    /** Each call takes a label and a value, as with {@code ToStringBuilder}. */
    OF_PAIRS
  }

  /** A class of the user's own with a builder's name might mask. */
  private static final Pattern BUILDER_LIBRARY =
      Pattern.compile(
          "com\\.google\\.common\\.base\\.|org\\.apache\\.commons\\.lang3?\\.builder\\."
              + "|org\\.springframework\\.core\\.style\\.");

  /** Another style might mask too, or write JSON on which the program depends. */
  private static final Set<String> PLAIN_STYLES =
      Set.of("DEFAULT_STYLE", "MULTI_LINE_STYLE", "SHORT_PREFIX_STYLE");

  /** How jsonschema2pojo turns the last comma into a bracket, without spaces and parentheses. */
  private static final String CLOSING_BRACKET =
      "ifsb.charAtsb.length-1==','{sb.setCharAtsb.length-1,']';}else{sb.append']';}";

  private final TypeElement type;
  private final CompilationUnitTree file;
  private final TextPattern pattern = new TextPattern();
  private final ExpressionReader expressions = new ExpressionReader(pattern);

  /** Null until the method has made its builder. */
  private @Nullable Builder builder;

  /** The local variable that holds the builder, if there is one. */
  private String variable = "";

  private WrittenListing(TypeElement type, CompilationUnitTree file) {
    this.type = type;
    this.file = file;
  }

  static Listing of(TypeElement type, TreePath method)
      throws LeftAloneException, UnresolvedTypeException {
    BlockTree body = ((MethodTree) method.getLeaf()).getBody();
    if (body == null) {
      throw new LeftAloneException("its toString() has no body");
    }
    WrittenListing reader = new WrittenListing(type, method.getCompilationUnit());
    reader.readStatement(body);
    return reader.pattern.toListing(namesOf(type));
  }

  /** A class that a tool generates for an abstract type prints under the name of that type. */
  private static List<String> namesOf(TypeElement type) {
    return Stream.of(type, ValueTypes.implementedBy(type))
        .filter(Objects::nonNull)
        .map(each -> each.getSimpleName().toString())
        .toList();
  }

  private void readStatement(StatementTree statement)
      throws LeftAloneException, UnresolvedTypeException {
    if (statement instanceof BlockTree block) {
      for (StatementTree each : block.getStatements()) {
        readStatement(each);
      }
    } else if (statement instanceof VariableTree local
        && local.getInitializer() != null
        && builder == null
        && readBuilder(local.getInitializer())) {
      variable = local.getName().toString();
    } else if (statement instanceof IfTree choice) {
      readIf(choice);
    } else if (statement instanceof ReturnTree end && end.getExpression() != null) {
      readResult(end.getExpression());
    } else if (!(statement instanceof ExpressionStatementTree step
        && readBuilder(step.getExpression()))) {
      throw LeftAloneException.computes(statement);
    }
  }

  private void readIf(IfTree choice) throws LeftAloneException, UnresolvedTypeException {
    NullCheck check = NullCheck.of(choice.getCondition());
    if (check != null
        && !check.isTrueIfNull()
        && check.guards(choice.getThenStatement())
        && choice.getElseStatement() == null) {
      readStatement(choice.getThenStatement());
    } else if (!choice.toString().replaceAll("[\\s()]", "").equals(CLOSING_BRACKET)) {
      throw LeftAloneException.computes(choice);
    }
  }

  private void readResult(ExpressionTree result)
      throws LeftAloneException, UnresolvedTypeException {
    WrittenCall call = WrittenCall.of(result);
    if (call.name().equals("reflectionToString")
        || call.shortName().equals("ReflectionToStringBuilder.toString")) {
      startPairs(call.arguments(), result);
      addEveryField();
      return;
    }
    boolean endsBuilder =
        call.name().matches("toString|build")
            && call.target() != null
            && readBuilder(call.target());
    if (builder == null) {
      expressions.readText(result);
    } else if (!endsBuilder) {
      throw LeftAloneException.computes(result);
    }
  }

  /** Reads a chain of calls on a builder; returns false if {@code tree} is something else. */
  private boolean readBuilder(ExpressionTree tree)
      throws LeftAloneException, UnresolvedTypeException {
    WrittenCall call = WrittenCall.of(tree);
    if (call.target() != null && readBuilder(call.target())) {
      readStep(call);
      return true;
    }
    return builder == null ? startBuilder(call, tree) : Expressions.isWord(tree, variable);
  }

  private boolean startBuilder(WrittenCall call, Tree start)
      throws LeftAloneException, UnresolvedTypeException {
    List<? extends ExpressionTree> arguments = call.arguments();
    switch (call.name()) {
      case "new StringBuilder", "new StringBuffer" -> {
        builder = Builder.OF_TEXT;
        if (!arguments.isEmpty() && arguments.get(0).getKind() != Tree.Kind.INT_LITERAL) {
          expressions.readText(arguments.get(0));
        }
      }
      case "new StringJoiner" -> {
        builder = Builder.OF_ENTRIES;
        if (arguments.size() == 3) {
          expressions.readText(arguments.get(1));
        }
      }
      case "toStringHelper", "new ToStringBuilder", "new ToStringCreator" ->
          startPairs(arguments, start);
      case "new ReflectionToStringBuilder" -> {
        startPairs(arguments, start);
        addEveryField();
      }
      default -> {}
    }
    return builder != null;
  }

  private void startPairs(List<? extends ExpressionTree> arguments, Tree start)
      throws LeftAloneException {
    boolean known =
        BUILDER_LIBRARY.matcher(file.getImports() + " " + start).find()
            && (arguments.size() == 1
                || (arguments.size() == 2 && PLAIN_STYLES.contains(Syntax.name(arguments.get(1)))));
    if (!known) {
      throw LeftAloneException.computes(start);
    } else if (Expressions.isWord(arguments.get(0), "this")
        || Expressions.isClass(arguments.get(0))) {
      pattern.addClassName(arguments.get(0));
    } else {
      expressions.readText(arguments.get(0));
    }
    builder = Builder.OF_PAIRS;
  }

  private void readStep(WrittenCall call) throws LeftAloneException {
    List<? extends ExpressionTree> arguments = call.arguments();
    boolean adds = call.name().equals("append") || call.name().equals("add");
    if (builder != Builder.OF_TEXT) {
      pattern.addText(", ");
    }
    if (adds && builder != Builder.OF_PAIRS && arguments.size() == 1) {
      expressions.readText(arguments.get(0));
    } else if (adds && builder == Builder.OF_PAIRS && arguments.size() == 2) {
      expressions.readText(arguments.get(0));
      pattern.addText("=");
      expressions.readValue(arguments.get(1), Listing.Form.WITH_ELEMENTS);
    } else if (call.name().equals("appendSuper") && arguments.size() == 1) {
      expressions.readValue(arguments.get(0), Listing.Form.PLAIN);
    } else if (!call.name().equals("omitNullValues")) {
      throw LeftAloneException.computes(call.name() + "(" + arguments + ")");
    }
  }

  /** Commons Lang reads the inherited fields too, but none that is transient or marked for it. */
  private void addEveryField() throws LeftAloneException, UnresolvedTypeException {
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      throw new LeftAloneException("its toString() lists the fields of any subclass by reflection");
    }
    for (TypeElement each : Supertypes.classChain(type)) {
      for (Element field : OwnMembers.fields(each)) {
        String name = field.getSimpleName().toString();
        if (!field.getModifiers().contains(Modifier.TRANSIENT)
            && !name.contains("$")
            && !field.getAnnotationMirrors().toString().contains(".builder.ToString")) {
          pattern.addText(", " + name + "=");
          pattern.addValue(name, false, Listing.Form.WITH_ELEMENTS);
        }
      }
    }
  }
}
