package dev.unbound.jackson;

import dev.unbound.Name;
import dev.unbound.internal.store.FreshIds;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names of a table that is being read: the bound ones, and then the free. Each is made where it
 * is first used, since the declared type there says which classes its sort may be.
 */
final class NameTable {
  private static final List<String> KEYS = List.of(Format.SORT, Format.TEXT);
  private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
  private static final String REFERENCE = "a name, such as {\"free\": 0} or {\"bound\": 0}";

  private final Tape tape;
  private final int[] bound;
  private final int[] free;
  private final @Nullable Built[] made;

  NameTable(Tape tape, int bound, int free) {
    this.tape = tape;
    this.bound = tape.elements(bound, "an array of bound names");
    this.free = tape.elements(free, "an array of free names");
    this.made = new Built[this.bound.length + this.free.length];
  }

  static Name<?> free(Class<?> sort, String text, @Nullable String id) {
    if (id != null && !ID.matcher(id).matches()) {
      throw new Refusal(
          "Expected 32 hexadecimal digits in lower case for a fresh name, but found %s."
              .formatted(Tape.quote(id)));
    }
    return id == null ? plain(sort, text) : FreshIds.nameOf(id, plain(sort, text));
  }

  private static <S> Name<S> plain(Class<S> sort, String text) {
    return Name.of(sort, text);
  }

  /** The name to which the value at a position refers. */
  Built read(int at, NameForm form) {
    int member = at + 1;
    if (tape.kind(at) != Tape.Kind.OBJECT || tape.end(at) != at + 2) {
      throw tape.unexpected(at, REFERENCE);
    }
    boolean isBound = tape.key(member).equals(Format.BOUND);
    if (!isBound && !tape.key(member).equals(Format.FREE)) {
      throw tape.unexpected(at, REFERENCE);
    }
    tape.expect(Tape.Kind.INT, member, "the index of a name");
    int number = tape.integer(member);
    int count = isBound ? bound.length : free.length;
    if (number < 0 || number >= count) {
      throw new Refusal(
          "There is no %s name %d: the table has %d.".formatted(tape.key(member), number, count));
    }
    int index = isBound ? number : bound.length + number;
    Built built = made[index];
    if (built == null) {
      built = Built.atom(make(index, form));
      built.names = IndexSet.of(index);
      made[index] = built;
    } else if (!form.admits(name(index).sort())) {
      throw new Refusal(
          "Expected a %s, but %s has the sort %s."
              .formatted(form, describe(index), name(index).sort().getSimpleName()));
    }
    return built;
  }

  private Name<?> make(int index, NameForm form) {
    boolean isBound = isBound(index);
    int at = isBound ? bound[index] : free[index - bound.length];
    try {
      int[] members = tape.members(at, KEYS, isBound ? null : Format.FRESH, "a name");
      Class<?> sort = form.sortNamed(tape.string(members[0], "a sort"));
      String text = tape.string(members[1], "a name's text");
      int id = tape.member(at, Format.FRESH);
      return isBound
          ? plain(sort, text).fresh()
          : free(sort, text, id < 0 ? null : tape.string(id, "the id of a fresh name"));
    } catch (Refusal e) {
      throw new Refusal("In " + place(index) + ": " + Refusal.reason(e));
    }
  }

  boolean isBound(int index) {
    return index < bound.length;
  }

  /** One that has been used. */
  Name<?> name(int index) {
    return (Name<?>) Objects.requireNonNull(Objects.requireNonNull(made[index]).value);
  }

  String describe(int index) {
    return "the name %s (%s)".formatted(Tape.quote(name(index).text()), place(index));
  }

  private String place(int index) {
    return isBound(index)
        ? Format.BOUND + "[" + index + "]"
        : Format.FREE + "[" + (index - bound.length) + "]";
  }

  void checkAllUsed() {
    for (int i = 0; i < made.length; i++) {
      if (made[i] == null) {
        throw new Refusal("Nothing uses the name " + place(i) + ".");
      }
    }
  }
}
