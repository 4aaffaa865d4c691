package dev.unbound.processor.write;

import static dev.unbound.processor.write.Layout.MAPPER;
import static dev.unbound.processor.write.Layout.OBJECT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.unbound.processor.model.Component;
import dev.unbound.processor.model.Component.Access;
import dev.unbound.processor.model.Component.Role;
import dev.unbound.processor.model.Hierarchy.Choice;
import dev.unbound.processor.model.Node;
import dev.unbound.processor.model.Target;
import java.util.ArrayList;
import java.util.List;

/** The methods that rebuild a node from its mapped components. */
final class MapMethods {
  private final Layout layout;

  MapMethods(Layout layout) {
    this.layout = layout;
  }

  private static MethodSpec.Builder signature(Target target) {
    return Layout.operation("map", target, Layout.result(target), MAPPER, "node");
  }

  static MethodSpec.Builder byTagSignature() {
    return Layout.byTag("map", OBJECT, MAPPER, "node");
  }

  MethodSpec byTag(List<Node> nodes) {
    return byTagSignature()
        .addCode(
            Layout.switchOnTag(
                nodes.stream().filter(Node::hasChildren).toList(),
                node ->
                    CodeBlock.of(
                        "map$L(($T) node, m, room)",
                        node.target().suffix(),
                        Layout.type(node.target())),
                CodeBlock.of("return node")))
        .build();
  }

  MethodSpec forChoice(Choice choice) {
    MethodSpec.Builder method = signature(choice.target());
    List<Node> nodes = choice.nodes().stream().filter(Node::hasChildren).toList();
    if (!Layout.fitsChain(nodes)) {
      return method
          .addStatement(
              "return $LmapByTag(CODE.tagOf(node), node, m, room)",
              choice.target().keepsType()
                  ? CodeBlock.of("($T) ", Layout.type(choice.target()))
                  : CodeBlock.of(""))
          .build();
    }
    for (Node node : nodes) {
      method.addStatement(
          "if (node instanceof $T n) return $L(n, m, room)",
          Layout.type(node.target()),
          layout.callee("map", node.target()));
    }
    return method.addStatement("return node").build();
  }

  MethodSpec forNode(Node node) {
    MethodSpec.Builder method = signature(node.target());
    if (!node.hasChildren()) {
      return method.addStatement("return node").build();
    }
    if (node.calledDirectly()) {
      method.addStatement("if (node == null) return null");
    }
    if (node.sort().isEmpty()) {
      rebuild(node, method);
    } else if (node.components().stream().filter(c -> c.access() != Access.NONE).count() > 1) {
      method.addStatement("return m.<$T>any(node, room)", Layout.result(node.target()));
    } else {
      variable(node, method);
    }
    return method.build();
  }

  private static void variable(Node node, MethodSpec.Builder method) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Component component : node.components()) {
      if (component.role() == Role.VARIABLE) {
        method.addStatement("$T r = m.variable(node, node.$L(), room)", OBJECT, component.name());
        method.addStatement("if (r == node.$L()) return node", component.name());
        arguments.add(CodeBlock.of("($T) name", component.type()));
      } else {
        arguments.add(CodeBlock.of("node.$L()", component.name()));
      }
    }
    method.addStatement(
        "if (r instanceof $T<?> name) return new $T($L)",
        Layout.NAME,
        Layout.type(node.target()),
        CodeBlock.join(arguments, ",$W"));
    TypeName sort = Layout.result(node.target());
    method.addStatement(
        sort.equals(OBJECT) ? CodeBlock.of("return r") : CodeBlock.of("return ($T) r", sort));
  }

  private void rebuild(Node node, MethodSpec.Builder method) {
    if (node.recurses()) {
      method.addStatement("int mark = m.enter(room)");
      method.addStatement("if (mark < 0) return m.any(node, 0)");
    }
    NameAllocator locals = new NameAllocator();
    List.of("node", "node0", "m", "room", "mark").forEach(locals::newName);
    for (Component component : node.components()) {
      // A local must not hide the class in a call such as Type_Unbound.mapType.
      component.callee().ifPresent(callee -> locals.newName(callee.owner().simpleName()));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    List<CodeBlock> unchanged = new ArrayList<>();
    for (Component component : node.components()) {
      CodeBlock old = CodeBlock.of("node.$L()", component.name());
      if (component.access() == Access.NONE) {
        arguments.add(old);
      } else {
        String local = locals.newName(component.name());
        if (component.access() == Access.ANY) {
          // Read once: the accessor of a container may return a new copy or view each time.
          String before = locals.newName(component.name() + "Before");
          method.addStatement("$T $L = $L", TypeName.get(component.type()), before, old);
          old = CodeBlock.of("$L", before);
        }
        method.addStatement(
            "$T $L = $L", TypeName.get(component.type()), local, mapped(component, old));
        arguments.add(CodeBlock.of("$L", local));
        unchanged.add(CodeBlock.of("$L == $L", local, old));
      }
    }
    CodeBlock result =
        CodeBlock.of(
            "$L$W? node$W: new $T($L)",
            CodeBlock.join(unchanged, "$W&& "),
            Layout.type(node.target()),
            CodeBlock.join(arguments, ",$W"));
    method.addStatement(node.recurses() ? "return m.leave(mark, node, $L)" : "return $L", result);
  }

  private CodeBlock mapped(Component component, CodeBlock value) {
    return switch (component.access()) {
      case NONE -> value;
      case NAME -> CodeBlock.of("m.name($L)", value);
      case BIND -> CodeBlock.of("m.bind($L, room - 1)", value);
      case ANY -> CodeBlock.of("m.any($L, room - 1)", value);
      case DIRECT -> {
        Target callee = component.callee().orElseThrow();
        CodeBlock call = CodeBlock.of("$L($L, m, room - 1)", layout.callee("map", callee), value);
        yield callee.keepsType() ? call : CodeBlock.of("($T) $L", Layout.type(callee), call);
      }
    };
  }
}
