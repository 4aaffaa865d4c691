package dev.unbound.internal.scope;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.walk.Task;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a picture says of a node: the cases, names and leaves from it down to its children. */
final class Label<S> extends Refill<S> {
  private final StringJoiner words = new StringJoiner(" ");

  /** How many {@code Ignore}s are around. They are walked only to pass their binders. */
  private int ignores;

  private Label(Tree<S> tree, TreeNode<S> node) {
    super(tree, node, child -> child);
  }

  static <S> String of(Tree<S> tree, TreeNode<S> node) {
    Label<S> label = new Label<>(tree, node);
    label.fill(node.term);
    return label.words.toString();
  }

  @Override
  protected Object visit(Object value, int room) {
    if (value instanceof Name<?>) {
      add(value);
    }
    return super.visit(value, room);
  }

  @Override
  protected Object parts(Object value, Shape shape, boolean isNode, int room) {
    if (value instanceof Ignore<?>) {
      ignores++;
      return Task.then(
          super.parts(value, shape, isNode, room),
          done -> {
            ignores--;
            return done;
          });
    }
    @Nullable Object[] parts = shape.parts(value);
    boolean isCase = shape instanceof RecordShape || words.length() == 0;
    if (shape.kind == Shape.Kind.LEAF) {
      add(value);
    } else if (isCase
        && (words.length() == 0 || Stream.of(parts).noneMatch(Embed.class::isInstance))) {
      // A record that only joins a name to its definition says nothing.
      add(shape.family.getSimpleName());
    }
    add(shape.label(value));
    for (int i = 0; i < parts.length; i++) {
      if ((shape.role(i) == Case.LEAF || shape.isFlat()) && !(parts[i] instanceof Ignore<?>)) {
        add(parts[i]);
      }
    }
    return super.parts(value, shape, isNode, room);
  }

  private void add(@Nullable Object word) {
    if (word != null && ignores == 0) {
      words.add(word instanceof Name<?> name ? name.text() : word.toString());
    }
  }
}
