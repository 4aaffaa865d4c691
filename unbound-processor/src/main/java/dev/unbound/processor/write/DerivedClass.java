package dev.unbound.processor.write;

import static dev.unbound.processor.write.Layout.OBJECT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.unbound.processor.model.Hierarchy;
import dev.unbound.processor.model.Node;
import dev.unbound.processor.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Assembles the class for one hierarchy. */
final class DerivedClass {
  private final Hierarchy hierarchy;
  private final Layout layout;
  private final MapMethods maps;
  private final EqualMethods equals;
  private final HashMethods hashes;
  private final ClassName self;
  private final TypeSpec.Builder type;

  /** Whether some sealed interface has too many records to test for one by one. */
  private final boolean usesTags;

  private DerivedClass(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    layout = new Layout(hierarchy);
    maps = new MapMethods(layout);
    equals = new EqualMethods(layout);
    hashes = new HashMethods(layout);
    self = Layout.className(hierarchy.generated());
    type = TypeSpec.classBuilder(self);
    usesTags = !Layout.fitsChain(hierarchy.nodes());
  }

  static TypeSpec of(Hierarchy hierarchy, String version) {
    return new DerivedClass(hierarchy).build(version);
  }

  private TypeSpec build(String version) {
    type.addModifiers(FINAL)
        .superclass(Layout.DERIVED)
        .addOriginatingElement(hierarchy.root().type())
        .addAnnotation(suppressions())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PRIVATE)
                .addStatement("super($S)", version)
                .build());
    register();
    entryPoints();
    adapters();
    hierarchy.choices().forEach(choice -> type.addMethod(maps.forChoice(choice)));
    hierarchy.choices().forEach(choice -> type.addMethod(equals.forChoice(choice)));
    hierarchy.choices().forEach(choice -> type.addMethod(hashes.forChoice(choice)));
    if (layout.isChunked()) {
      chunks();
    } else {
      override(PartMethods.cases(hierarchy.nodes()));
      override(PartMethods.parts(hierarchy.nodes()));
      override(PartMethods.make(hierarchy.nodes()));
      type.addFields(hierarchy.nodes().stream().map(HashMethods::seedOf).toList());
      type.addMethods(methodsFor(hierarchy.nodes()));
    }
    return type.build();
  }

  /** "all" is for ecj, which would otherwise object to the keys that only javac knows. */
  private static AnnotationSpec suppressions() {
    CodeBlock keys =
        Stream.of("all", "auxiliaryclass", "deprecation", "rawtypes", "removal", "unchecked")
            .map(key -> CodeBlock.of("$S", key))
            .collect(CodeBlock.joining(", ", "{", "}"));
    return AnnotationSpec.builder(SuppressWarnings.class).addMember("value", keys).build();
  }

  private void register() {
    CodeBlock instance = CodeBlock.of("new $T()", self);
    if (usesTags) {
      type.addField(
          FieldSpec.builder(self, "CODE", PRIVATE, STATIC, FINAL).initializer(instance).build());
    }
    type.addStaticBlock(
        CodeBlock.builder().addStatement("register($L)", usesTags ? "CODE" : instance).build());
  }

  private void entryPoints() {
    Target root = hierarchy.root();
    override(
        MethodSpec.methodBuilder("map")
            .returns(OBJECT)
            .addParameter(OBJECT, "node")
            .addParameter(Layout.MAPPER, "m")
            .addParameter(int.class, "room")
            .addStatement("return map$L(($T) node, m, room)", root.suffix(), Layout.type(root)));
    override(
        MethodSpec.methodBuilder("equal")
            .returns(boolean.class)
            .addParameter(OBJECT, "a")
            .addParameter(OBJECT, "b")
            .addParameter(Layout.MATCHER, "m")
            .addParameter(int.class, "room")
            .addStatement(
                "return b instanceof $1T other && equal$2L(($1T) a, other, m, room)",
                Layout.type(root),
                root.suffix()));
    override(
        MethodSpec.methodBuilder("hash")
            .returns(boolean.class)
            .addParameter(OBJECT, "node")
            .addParameter(Layout.HASHER, "m")
            .addParameter(int.class, "room")
            .addStatement("return hash$L(($T) node, m, room)", root.suffix(), Layout.type(root)));
  }

  private void adapters() {
    if (hierarchy.adapters().isEmpty()) {
      return;
    }
    TypeName anyClass =
        ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(OBJECT));
    CodeBlock entries =
        hierarchy.adapters().stream()
            .map(
                adapter ->
                    CodeBlock.of(
                        "\n$T.entry($T.class, new $T())",
                        Map.class,
                        ClassName.get(adapter.adapted()),
                        ClassName.get(adapter.type())))
            .collect(CodeBlock.joining(","));
    override(
        MethodSpec.methodBuilder("adapters")
            .returns(ParameterizedTypeName.get(ClassName.get(Map.class), anyClass, OBJECT))
            .addStatement("return $T.ofEntries($L)", Map.class, entries));
  }

  private List<MethodSpec> methodsFor(List<Node> nodes) {
    List<MethodSpec> methods = new ArrayList<>();
    if (usesTags) {
      methods.add(maps.byTag(nodes));
      methods.add(equals.byTag(nodes));
      methods.add(hashes.byTag(nodes));
    }
    for (Node node : nodes) {
      if (node.hasChildren() || node.calledDirectly()) {
        methods.add(maps.forNode(node));
      }
      methods.add(equals.forNode(node));
      methods.add(hashes.forNode(node));
      methods.add(PartMethods.partsOf(node));
      methods.add(PartMethods.makeOf(node));
    }
    return methods;
  }

  private void chunks() {
    MethodSpec.Builder cases =
        PartMethods.casesSignature()
            .addStatement("$T<$T> all = new $T<>()", List.class, Layout.CASE, ArrayList.class);
    List<List<Node>> chunks = layout.chunks();
    for (int i = 0; i < chunks.size(); i++) {
      List<Node> nodes = chunks.get(i);
      cases.addStatement("all.addAll($L.cases())", Layout.chunkName(i));
      type.addType(
          TypeSpec.classBuilder(Layout.chunkName(i))
              .addModifiers(PRIVATE, STATIC, FINAL)
              .addFields(nodes.stream().map(HashMethods::seedOf).toList())
              .addMethod(PartMethods.cases(nodes).addModifiers(STATIC).build())
              .addMethod(PartMethods.parts(nodes).addModifiers(STATIC).build())
              .addMethod(PartMethods.make(nodes).addModifiers(STATIC).build())
              .addMethods(methodsFor(nodes))
              .build());
    }
    override(cases.addStatement("return all"));
    override(PartMethods.partsSignature().addCode(layout.switchOnChunk("parts(tag, node)")));
    override(PartMethods.makeSignature().addCode(layout.switchOnChunk("make(tag, parts)")));
    type.addMethod(
        MapMethods.byTagSignature()
            .addCode(layout.switchOnChunk("mapByTag(tag, node, m, room)"))
            .build());
    type.addMethod(
        HashMethods.byTagSignature()
            .addCode(layout.switchOnChunk("hashByTag(tag, node, m, room)"))
            .build());
    type.addMethod(
        EqualMethods.byTagSignature()
            .addCode(layout.switchOnChunk("equalByTag(tag, a, b, m, room)"))
            .build());
  }

  private void override(MethodSpec.Builder method) {
    type.addMethod(method.addAnnotation(Override.class).addModifiers(PUBLIC).build());
  }
}
