package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a term from its root down, on a stack of its own, since the declared types come from
 * above. A node is built once for each type at which it is used.
 */
final class Descent {
  /** How many steps it counts for to work out one new type. */
  private static final int TYPE = 128;

  /** A value whose parts are being read. */
  private static final class Frame {
    final @Nullable Frame parent;

    /** The node in which it is written; for the root, the number of nodes. */
    final int node;

    /** Whether it is that node itself. */
    final boolean isNode;

    @Nullable Composite form;
    int[] positions = NO_POSITIONS;
    Built[] parts = Built.NO_PARTS;
    int next;

    Frame(@Nullable Frame parent, int node, boolean isNode) {
      this.parent = parent;
      this.node = node;
      this.isNode = isNode;
    }
  }

  private record Use(int node, Composite form) {}

  private static final String MANY_TYPES = "reading nodes at many types";
  private static final int[] NO_POSITIONS = {};

  private final Tape tape;
  private final int[] nodes;
  private final NameTable names;
  private final Assembler assembler;
  private final Budget budget;
  private final Reading reading;
  private final Schema schema;

  /** Each node at the first type at which it was read, and at any others. */
  private final @Nullable Built[] built;

  private final Map<Use, Built> again = new HashMap<>();

  private @Nullable Frame top;

  Descent(
      Tape tape,
      int[] nodes,
      NameTable names,
      Assembler assembler,
      Budget budget,
      Reading reading,
      Schema schema) {
    this.tape = tape;
    this.nodes = nodes;
    this.names = names;
    this.assembler = assembler;
    this.budget = budget;
    this.reading = reading;
    this.schema = schema;
    this.built = new Built[nodes.length];
  }

  Built from(int root) throws IOException {
    Built result = start(root, schema.root());
    for (Frame frame = top; frame != null; frame = top) {
      if (result != null) {
        frame.parts[frame.next++] = result;
      }
      Composite form = requireNonNull(frame.form);
      if (frame.next < frame.parts.length) {
        int types = schema.types();
        result = start(frame.positions[frame.next], form.form(frame.next));
        budget.spend((long) TYPE * (schema.types() - types), MANY_TYPES);
      } else {
        result = assembler.assemble(form, frame.parts);
        if (frame.isNode && built[frame.node] == null) {
          built[frame.node] = result;
        } else if (frame.isNode) {
          again.put(new Use(frame.node, form), result);
        }
        top = frame.parent;
      }
    }
    return requireNonNull(result);
  }

  /** The value at a position, or null if it has parts and a frame has been pushed for them. */
  private @Nullable Built start(int at, Form form) throws IOException {
    budget.spend(1, MANY_TYPES);
    if (form instanceof Form.Word word) {
      tape.expect(word.kind(), at, word.description());
      return Built.atom(tape.scalar(at));
    }
    Tape.Kind kind = tape.kind(at);
    if (kind == Tape.Kind.NULL) {
      if (form instanceof LeafForm leaf && leaf.type.raw.isPrimitive()) {
        throw tape.unexpected(at, "a value of the type " + leaf.type);
      }
      return Built.atom(null);
    }
    if (form instanceof NameForm name) {
      return names.read(at, name);
    } else if (form instanceof LeafForm leaf) {
      return leaf(at, leaf);
    } else if (form instanceof Form.Structure structure) {
      return structure(at, structure);
    } else if (form instanceof Form.Either either) {
      return kind == Tape.Kind.INT ? structure(at, either.syntax()) : leaf(at, either.leaf());
    }
    throw ((Form.Unknown) form).refusal();
  }

  private Built leaf(int at, LeafForm form) throws IOException {
    int size = tape.end(at) - at;
    budget.spend(size - 1, "reading leaves");
    long before = budget.insideLeaves;
    budget.insideLeaves = 0;
    Built leaf = Built.atom(form.read(tape, at, reading.parser(), reading.context()));
    leaf.size = size + budget.insideLeaves;
    budget.insideLeaves = before;
    return leaf;
  }

  private @Nullable Built structure(int at, Form.Structure structure) {
    int within = top == null ? nodes.length : top.node;
    boolean isNode = tape.kind(at) == Tape.Kind.INT;
    int node = isNode ? tape.integer(at) : within;
    if (isNode && (node < 0 || node >= within)) {
      throw new Refusal(
          node < 0 || node >= nodes.length
              ? "There is no node %d: the table has %d.".formatted(node, nodes.length)
              : "Node %d is used before it is given. Children must come first.".formatted(node));
    }
    int position = isNode ? nodes[node] : at;
    Frame frame = new Frame(top, node, isNode);
    top = frame;
    Composite form = structure.select(tape, position);
    Built first = isNode ? built[node] : null;
    Built known = first == null || first.form == form ? first : again.get(new Use(node, form));
    if (known != null) {
      top = frame.parent;
      return known;
    }
    frame.positions = form.locate(tape, position);
    frame.parts = new Built[frame.positions.length];
    frame.form = form;
    return null;
  }

  void checkAllUsed() {
    for (int i = 0; i < built.length; i++) {
      if (built[i] == null) {
        throw new Refusal("Nothing uses nodes[" + i + "].");
      }
    }
  }

  /** Such as {@code nodes[3].scope.body}, and then the place that uses that node. */
  String place() {
    Frame node = top;
    while (node != null && !node.isNode) {
      node = node.parent;
    }
    return place(top) + (node == null ? "" : " (reached from " + place(node.parent) + ")");
  }

  private static String place(@Nullable Frame innermost) {
    Deque<String> steps = new ArrayDeque<>();
    for (Frame frame = innermost; frame != null; frame = frame.parent) {
      if (frame.form != null && frame.next < frame.parts.length) {
        steps.push(frame.form.step(frame.next));
      }
      if (frame.isNode) {
        return Format.NODES + "[" + frame.node + "]" + String.join("", steps);
      }
    }
    return Format.ROOT + String.join("", steps);
  }
}
