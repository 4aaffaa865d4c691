package dev.unbound.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.unbound.processor.model.GeneratedName;
import dev.unbound.processor.model.Hierarchy;
import dev.unbound.processor.model.Node;
import dev.unbound.processor.model.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Where the methods of a hierarchy go, and how to call them.
 *
 * <p>A very large hierarchy is cut into chunks, each a nested class. That keeps every method under
 * the 8,000 bytes that HotSpot will compile, and every class's constant pool within its limit.
 */
final class Layout {
  static final ClassName OBJECT = ClassName.get(Object.class);
  static final ClassName NAME = ClassName.get("dev.unbound", "Name");
  static final ClassName CASE = ClassName.get("dev.unbound.hooks", "Case");
  static final ClassName DERIVED = ClassName.get("dev.unbound.hooks", "Derived");
  static final ClassName MAPPER = ClassName.get("dev.unbound.hooks", "Mapper");
  static final ClassName HASHER = ClassName.get("dev.unbound.hooks", "Hasher");
  static final ClassName MATCHER = ClassName.get("dev.unbound.hooks", "Matcher");

  /** The most {@code instanceof} tests in a row. Past this, looking up the tag is quicker. */
  private static final int LONGEST_CHAIN = 32;

  private static final int CHUNK = 320;

  private final Hierarchy hierarchy;
  private final Map<TypeElement, Integer> tags = new HashMap<>();

  Layout(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    hierarchy.nodes().forEach(node -> tags.put(node.target().type(), node.tag()));
  }

  static ClassName className(GeneratedName name) {
    return ClassName.get(name.packageName(), name.simpleName());
  }

  /** Generic syntax is named raw: its cases may fix, add or bound type parameters at will. */
  static ClassName type(Target target) {
    return ClassName.get(target.type());
  }

  static TypeName result(Target target) {
    return target.untyped() ? OBJECT : target.result().map(ClassName::get).orElse(OBJECT);
  }

  /** Gives a method the variable {@code name} of the target's type, from its next parameter. */
  static MethodSpec.Builder take(MethodSpec.Builder method, Target target, String name) {
    if (!target.untyped()) {
      return method.addParameter(type(target), name);
    }
    return method
        .addParameter(OBJECT, name + "0")
        .addStatement("$1T $2L = ($1T) $2L0", type(target), name);
  }

  static MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC).returns(result);
  }

  /** The signature of an operation's method for a type, which takes nodes with the given names. */
  static MethodSpec.Builder operation(
      String operation, Target target, TypeName result, ClassName hook, String... nodes) {
    MethodSpec.Builder method = method(operation + target.suffix(), result);
    for (String node : nodes) {
      take(method, target, node);
    }
    return method.addParameter(hook, "m").addParameter(int.class, "room");
  }

  /** The signature of the method that picks one of those by a tag. */
  static MethodSpec.Builder byTag(
      String operation, TypeName result, ClassName hook, String... nodes) {
    MethodSpec.Builder method = method(operation + "ByTag", result).addParameter(int.class, "tag");
    for (String node : nodes) {
      method.addParameter(OBJECT, node);
    }
    return method.addParameter(hook, "m").addParameter(int.class, "room");
  }

  static boolean fitsChain(List<Node> nodes) {
    return nodes.size() <= LONGEST_CHAIN;
  }

  boolean isChunked() {
    return hierarchy.nodes().size() > CHUNK;
  }

  List<List<Node>> chunks() {
    List<Node> nodes = hierarchy.nodes();
    List<List<Node>> chunks = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from += CHUNK) {
      chunks.add(nodes.subList(from, Math.min(from + CHUNK, nodes.size())));
    }
    return chunks;
  }

  /** The {@code $} keeps it from hiding a user's class. */
  static String chunkName(int index) {
    return "Chunk$" + index;
  }

  /** The method, such as {@code mapApp}, that does an operation for a type. */
  CodeBlock callee(String operation, Target target) {
    String name = operation + target.suffix();
    if (!target.owner().equals(hierarchy.generated())) {
      return CodeBlock.of("$T.$L", className(target.owner()), name);
    }
    Integer tag = tags.get(target.type());
    return tag != null && isChunked()
        ? CodeBlock.of("$L.$L", chunkName(tag / CHUNK), name)
        : CodeBlock.of("$L", name);
  }

  /** A body that returns {@code arm} for the node that has {@code tag}. */
  static CodeBlock switchOnTag(
      List<Node> nodes, Function<Node, CodeBlock> arm, CodeBlock otherwise) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (tag)");
    nodes.forEach(node -> code.addStatement("case $L: return $L", node.tag(), arm.apply(node)));
    return code.addStatement("default: $L", otherwise).endControlFlow().build();
  }

  /** A body that hands a call on to the chunk that has {@code tag}. */
  CodeBlock switchOnChunk(String call) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (tag / $L)", CHUNK);
    for (int i = 1; i < chunks().size(); i++) {
      code.addStatement("case $L: return $L.$L", i, chunkName(i), call);
    }
    return code.addStatement("default: return $L.$L", chunkName(0), call).endControlFlow().build();
  }
}
