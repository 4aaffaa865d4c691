package dev.unbound.jackson;

/** How the values of one declared type are read. */
sealed interface Form
    permits LeafForm, NameForm, Form.Structure, Form.Either, Form.Word, Form.Unknown {
  /** A value with parts. It may be a node of the table, and be given by its index. */
  non-sealed interface Structure extends Form {
    /** How to read the array or the object at a position. */
    Composite select(Tape tape, int at);
  }

  /** An interface that syntax and leaves may both implement. An index stands for syntax. */
  record Either(Cases syntax, LeafForm leaf) implements Form {}

  /** A string or a boolean of the format's own, which the user's mapper has no say in. */
  record Word(Tape.Kind kind, String description) implements Form {}

  /** Nothing but null can be read. */
  record Unknown(Ground type) implements Form {
    Refusal refusal() {
      return new Refusal(
          "The type here is %s, which does not say what to read. Read generic syntax with a TypeReference, and declare a type in place of Object or ?."
              .formatted(type));
    }
  }
}
