package dev.unbound.processor.write;

import static dev.unbound.processor.write.Layout.HASHER;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.unbound.processor.model.Component;
import dev.unbound.processor.model.Component.Role;
import dev.unbound.processor.model.Hierarchy.Choice;
import dev.unbound.processor.model.Node;
import dev.unbound.processor.model.Target;
import java.util.List;

/**
 * The methods that give a hasher a node's tokens. They must be those that the core would find from
 * the node's parts. Each returns true, so that a switch can be made of calls to them.
 */
final class HashMethods {
  private final Layout layout;

  HashMethods(Layout layout) {
    this.layout = layout;
  }

  private static MethodSpec.Builder signature(Target target) {
    return Layout.operation("hash", target, TypeName.BOOLEAN, HASHER, "node");
  }

  static MethodSpec.Builder byTagSignature() {
    return Layout.byTag("hash", TypeName.BOOLEAN, HASHER, "node");
  }

  MethodSpec byTag(List<Node> nodes) {
    return byTagSignature()
        .addCode(
            Layout.switchOnTag(
                nodes,
                node ->
                    CodeBlock.of(
                        "hash$L(($T) node, m, room)",
                        node.target().suffix(),
                        Layout.type(node.target())),
                CodeBlock.of("return m.leaf(node)")))
        .build();
  }

  MethodSpec forChoice(Choice choice) {
    MethodSpec.Builder method = signature(choice.target());
    if (!Layout.fitsChain(choice.nodes())) {
      return method.addStatement("return hashByTag(CODE.tagOf(node), node, m, room)").build();
    }
    for (Node node : choice.nodes()) {
      method.addStatement(
          "if (node instanceof $T n) return $L(n, m, room)",
          Layout.type(node.target()),
          layout.callee("hash", node.target()));
    }
    return method.addStatement("return m.leaf(node)").build();
  }

  /** No literal will do: the core hashes the name that the class has after any relocation. */
  static FieldSpec seedOf(Node node) {
    return FieldSpec.builder(int.class, "SEED$" + node.target().suffix(), PRIVATE, STATIC, FINAL)
        .initializer("$T.class.getName().hashCode()", Layout.type(node.target()))
        .build();
  }

  MethodSpec forNode(Node node) {
    MethodSpec.Builder method = signature(node.target());
    if (node.calledDirectly()) {
      method.addStatement("if (node == null) return m.leaf(null)");
    }
    if (node.recurses()) {
      method.addStatement("int mark = m.enter(room)");
      method.addStatement("if (mark < 0) return m.any(node, 0)");
    }
    CodeBlock.Builder calls = CodeBlock.builder().add("m.token($N)", seedOf(node));
    node.components().forEach(component -> calls.add("\n&& $L", give(component)));
    return method
        .addStatement(
            "return $L$L", calls.build(), node.recurses() ? "\n&& m.leave(mark, node)" : "")
        .build();
  }

  private CodeBlock give(Component component) {
    CodeBlock value = CodeBlock.of("node.$L()", component.name());
    if (component.type().getKind().isPrimitive()) {
      return CodeBlock.of("m.token($T.hashCode($L))", TypeName.get(component.type()).box(), value);
    }
    if (component.role() == Role.LEAF) {
      return CodeBlock.of("m.leaf($L)", value);
    }
    return component
        .callee()
        .map(callee -> CodeBlock.of("$L($L, m, room - 1)", layout.callee("hash", callee), value))
        .orElse(CodeBlock.of("m.any($L, room - 1)", value));
  }
}
