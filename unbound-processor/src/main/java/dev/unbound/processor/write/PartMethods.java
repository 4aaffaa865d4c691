package dev.unbound.processor.write;

import static dev.unbound.processor.write.Layout.CASE;
import static dev.unbound.processor.write.Layout.OBJECT;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.unbound.processor.model.Component;
import dev.unbound.processor.model.Node;
import java.util.ArrayList;
import java.util.List;

/** The methods that describe records, take them apart and put them together. */
final class PartMethods {
  private static final TypeName OBJECTS = ArrayTypeName.of(OBJECT);
  private static final CodeBlock NO_SUCH_TAG =
      CodeBlock.of("throw new $T(tag)", IndexOutOfBoundsException.class);

  private PartMethods() {}

  static MethodSpec.Builder casesSignature() {
    return MethodSpec.methodBuilder("cases")
        .returns(ParameterizedTypeName.get(ClassName.get(List.class), CASE));
  }

  static MethodSpec.Builder partsSignature() {
    return MethodSpec.methodBuilder("parts")
        .returns(OBJECTS)
        .addParameter(int.class, "tag")
        .addParameter(OBJECT, "node");
  }

  static MethodSpec.Builder makeSignature() {
    return MethodSpec.methodBuilder("make")
        .returns(OBJECT)
        .addParameter(int.class, "tag")
        .addParameter(OBJECTS, "parts");
  }

  static MethodSpec.Builder cases(List<Node> nodes) {
    CodeBlock cases = nodes.stream().map(PartMethods::describe).collect(CodeBlock.joining(","));
    return casesSignature().addStatement("return $T.of($L)", List.class, cases);
  }

  private static CodeBlock describe(Node node) {
    StringBuilder roles = new StringBuilder();
    node.components().forEach(component -> roles.append(component.role().letter()));
    return CodeBlock.of(
        "\nnew $T($T.class, $S, $L, $L)",
        CASE,
        Layout.type(node.target()),
        roles,
        node.sort()
            .map(sort -> CodeBlock.of("$T.class", ClassName.get(sort)))
            .orElse(CodeBlock.of("null")),
        node.ownToString());
  }

  static MethodSpec.Builder parts(List<Node> nodes) {
    return partsSignature()
        .addCode(
            Layout.switchOnTag(
                nodes,
                node ->
                    CodeBlock.of(
                        "parts$L(($T) node)", node.target().suffix(), Layout.type(node.target())),
                NO_SUCH_TAG));
  }

  static MethodSpec.Builder make(List<Node> nodes) {
    return makeSignature()
        .addCode(
            Layout.switchOnTag(
                nodes, node -> CodeBlock.of("make$L(parts)", node.target().suffix()), NO_SUCH_TAG));
  }

  static MethodSpec partsOf(Node node) {
    CodeBlock parts =
        node.components().stream()
            .map(component -> CodeBlock.of("node.$L()", component.name()))
            .collect(CodeBlock.joining(",$W"));
    return Layout.take(
            Layout.method("parts" + node.target().suffix(), OBJECTS), node.target(), "node")
        .addStatement("return new $T {$L}", OBJECTS, parts)
        .build();
  }

  static MethodSpec makeOf(Node node) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Component component : node.components()) {
      TypeName type = TypeName.get(component.type());
      CodeBlock part = CodeBlock.of("parts[$L]", arguments.size());
      arguments.add(type.equals(OBJECT) ? part : CodeBlock.of("($T) $L", type, part));
    }
    return Layout.method("make" + node.target().suffix(), OBJECT)
        .addParameter(OBJECTS, "parts")
        .addStatement(
            "return new $T($L)", Layout.type(node.target()), CodeBlock.join(arguments, ",$W"))
        .build();
  }
}
