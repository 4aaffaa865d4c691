package dev.unbound.processor.write;

import static dev.unbound.processor.write.Layout.MATCHER;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.unbound.processor.model.Component;
import dev.unbound.processor.model.Hierarchy.Choice;
import dev.unbound.processor.model.Node;
import dev.unbound.processor.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The methods that test two nodes for alpha-equivalence. */
final class EqualMethods {
  private final Layout layout;

  EqualMethods(Layout layout) {
    this.layout = layout;
  }

  private static MethodSpec.Builder signature(Target target) {
    return Layout.operation("equal", target, TypeName.BOOLEAN, MATCHER, "a", "b");
  }

  static MethodSpec.Builder byTagSignature() {
    return Layout.byTag("equal", TypeName.BOOLEAN, MATCHER, "a", "b");
  }

  MethodSpec byTag(List<Node> nodes) {
    return byTagSignature()
        .addCode(
            Layout.switchOnTag(
                nodes,
                node ->
                    CodeBlock.of(
                        "equal$1L(($2T) a, ($2T) b, m, room)",
                        node.target().suffix(),
                        Layout.type(node.target())),
                CodeBlock.of("return false")))
        .build();
  }

  MethodSpec forChoice(Choice choice) {
    MethodSpec.Builder method = signature(choice.target()).addStatement("if (a == b) return true");
    if (!Layout.fitsChain(choice.nodes())) {
      return method
          .addStatement("if (a == null || b == null || a.getClass() != b.getClass()) return false")
          .addStatement("return equalByTag(CODE.tagOf(a), a, b, m, room)")
          .build();
    }
    for (Node node : choice.nodes()) {
      method.addStatement(
          "if (a instanceof $1T x) return b instanceof $1T y && $2L(x, y, m, room)",
          Layout.type(node.target()),
          layout.callee("equal", node.target()));
    }
    return method.addStatement("return false").build();
  }

  MethodSpec forNode(Node node) {
    MethodSpec.Builder method = signature(node.target());
    if (node.calledDirectly()) {
      method.addStatement("if (a == b) return true");
      method.addStatement("if (a == null || b == null) return false");
    }
    List<CodeBlock> tests = new ArrayList<>(node.components().stream().map(this::test).toList());
    if (node.recurses()) {
      method.addStatement("int mark = m.enter(room)");
      method.addStatement("if (mark < 0) return m.any(a, b, 0)");
      tests.add(CodeBlock.of("m.leave(mark, a, b)"));
    }
    return method
        .addStatement("return $L", tests.isEmpty() ? "true" : CodeBlock.join(tests, "\n&& "))
        .build();
  }

  private CodeBlock test(Component component) {
    CodeBlock both = CodeBlock.of("a.$1L(), b.$1L()", component.name());
    return switch (component.access()) {
      case NONE, NAME -> asRecordsDo(component, both);
      case BIND -> CodeBlock.of("m.bind($L, room - 1)", both);
      case ANY -> CodeBlock.of("m.any($L, room - 1)", both);
      case DIRECT ->
          CodeBlock.of(
              "$L($L, m, room - 1)",
              layout.callee("equal", component.callee().orElseThrow()),
              both);
    };
  }

  private static CodeBlock asRecordsDo(Component component, CodeBlock both) {
    return switch (component.type().getKind()) {
      case FLOAT -> CodeBlock.of("$T.compare($L) == 0", Float.class, both);
      case DOUBLE -> CodeBlock.of("$T.compare($L) == 0", Double.class, both);
      case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG ->
          CodeBlock.of("a.$1L() == b.$1L()", component.name());
      default -> CodeBlock.of("$T.equals($L)", Objects.class, both);
    };
  }
}
