package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one table: its version, its names, and then its root, and says where it goes wrong. */
final class TableReader {
  private static final List<String> KEYS =
      List.of(Format.UNBOUND, Format.BOUND, Format.FREE, Format.NODES, Format.ROOT);

  private final JsonParser in;
  private final DeserializationContext context;
  private final JavaType type;
  private @Nullable Descent descent;

  TableReader(JsonParser in, DeserializationContext context, JavaType type) {
    this.in = in;
    this.context = context;
    this.type = type;
  }

  Object read(Schema schema) throws IOException {
    JsonToken first = in.currentToken();
    if (first != JsonToken.START_OBJECT && first != JsonToken.FIELD_NAME) {
      throw failure("Expected a stored term, which is an object, but found " + first + ".", null);
    }
    Tape tape = record();
    // A table inside a leaf draws on the budget of the one around it.
    Budget outer = (Budget) context.getAttribute(Budget.class);
    Budget budget = outer != null ? outer : new Budget(tape.size());
    context.setAttribute(Budget.class, budget);
    try {
      Built root = read(tape, schema, budget);
      budget.insideLeaves = Budget.cut(budget.insideLeaves + root.size);
      return requireNonNull(root.value);
    } catch (JacksonException fromALeaf) {
      throw failure(fromALeaf.getOriginalMessage(), fromALeaf);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw failure(Refusal.reason(e), e instanceof Refusal ? null : e);
    } finally {
      context.setAttribute(Budget.class, outer);
    }
  }

  /** A failure of the stream itself stays what it is. */
  private Tape record() throws IOException {
    try {
      return new Tape(in);
    } catch (CharConversionException | RuntimeException damaged) {
      throw failure(Refusal.reason(damaged), damaged);
    }
  }

  private Built read(Tape tape, Schema schema, Budget budget) throws IOException {
    checkVersion(tape);
    int[] members = tape.members(0, KEYS, null, "a stored term");
    NameTable names = new NameTable(tape, members[1], members[2]);
    int[] nodes = tape.elements(members[3], "an array of nodes");
    if (tape.kind(members[4]) == Tape.Kind.NULL) {
      throw tape.unexpected(members[4], "a root");
    }
    Reading reading = new Reading(in, context);
    Assembler assembler = new Assembler(names, budget, reading, tape.size());
    Descent started = new Descent(tape, nodes, names, assembler, budget, reading, schema);
    descent = started;
    Built root = started.from(members[4]);
    assembler.checkClosed(root, "lies outside every binder of that name");
    descent = null;
    started.checkAllUsed();
    names.checkAllUsed();
    if (isInASet()) {
      assembler.chargeForHashing(root);
    }
    return root;
  }

  private static void checkVersion(Tape tape) {
    int at = tape.member(0, Format.UNBOUND);
    if (at < 0) {
      throw new Refusal("This is no stored term: it lacks the version, under \"unbound\".");
    }
    if (tape.kind(at) != Tape.Kind.INT || tape.integer(at) < Format.VERSION) {
      throw tape.unexpected(at, "the version of the format");
    }
    if (tape.integer(at) > Format.VERSION) {
      throw new Refusal(
          "It is in version %d of the format, and this release reads up to %d. Use a later unbound-jackson."
              .formatted(tape.integer(at), Format.VERSION));
    }
  }

  /** Whether Jackson is reading a set around the term, and so will hash it. */
  private boolean isInASet() {
    for (JsonStreamContext at = in.getParsingContext(); at != null; at = at.getParent()) {
      if (at.getCurrentValue() instanceof Set<?>) {
        return true;
      }
    }
    return false;
  }

  private MismatchedInputException failure(String reason, @Nullable Throwable cause) {
    MismatchedInputException failure =
        MismatchedInputException.from(
            in,
            type,
            "Cannot read a term of %s%s. %s"
                .formatted(
                    type.getRawClass().getSimpleName(),
                    descent == null ? "" : ", at " + descent.place(),
                    reason));
    if (cause != null) {
      failure.initCause(cause);
    }
    return failure;
  }
}
