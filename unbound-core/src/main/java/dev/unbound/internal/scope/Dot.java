package dev.unbound.internal.scope;

import dev.unbound.Name;
import dev.unbound.ScopeTree;
import java.util.List;

/** Draws a tree in Graphviz's language. */
public final class Dot {
  /** Graphviz refuses a quoted string of 16 KB, but joins several. */
  private static final int PIECE = 2000;

  private Dot() {}

  public static <S> String of(Tree<S> tree) {
    StringBuilder out = new StringBuilder("digraph term {\n  ordering=out;\n");
    out.append("  node [shape=box, style=rounded, fontname=\"Helvetica\"];\n");
    out.append("  edge [arrowhead=none, fontname=\"Helvetica\"];\n");
    StringBuilder arcs = new StringBuilder();
    for (int number = 0; number < tree.nodes().size(); number++) {
      TreeNode<S> node = tree.node(number);
      String label = quote(Label.of(tree, node));
      out.append("  n").append(number).append(" [label=").append(label).append("];\n");
      if (node.parent != null) {
        out.append("  n").append(node.parent.number).append(" -> n").append(number).append(";\n");
      }
      for (Opening<S> binder = node.openings; binder != null; binder = binder.next) {
        List<Name<?>> names = binder.names();
        boolean alone = names.size() == 1 && node.openings == binder && binder.next == null;
        for (Name<?> name : names) {
          String end = " -> n" + number + (alone ? "" : " [label=" + quote(name.text()) + "]");
          for (ScopeTree.Node<S> use : tree.uses(name)) {
            arcs.append("  n").append(((TreeNode<S>) use).number).append(end).append(";\n");
          }
        }
      }
    }
    out.append("  edge [arrowhead=normal, style=dashed, constraint=false,");
    out.append(" color=\"#2a6fdb\", fontcolor=\"#2a6fdb\"];\n");
    return out.append(arcs).append("}\n").toString();
  }

  /** Graphviz reads escapes such as {@code \N}, and entities, even in a quoted label. */
  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    int written = 0;
    for (int c : text.codePoints().toArray()) {
      out.append(++written % PIECE == 0 ? "\" + \"" : "");
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '&') {
        out.append("&amp;");
      } else if (c == '\n') {
        out.append("\\n");
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        out.append("U+%04X".formatted(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }
}
