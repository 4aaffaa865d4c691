package dev.unbound.jackson;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** How one kind of value with parts is read: as an object with certain keys, or as an array. */
final class Composite implements Form.Structure {
  /** What the checks on scope and cost take it for. */
  enum Role {
    /** A record of syntax. */
    CASE,
    /** Any other value that just holds its parts. */
    HOLDER,
    SET,
    /** Its parts are pairs. */
    MAP,
    EMBED,
    IGNORE,
    BIND,
    TREC,
    SET_BIND;

    boolean binds() {
      return this == BIND || this == TREC || this == SET_BIND;
    }
  }

  /** Makes the value. It may keep the array. */
  interface Constructor {
    Object make(@Nullable Object[] parts, Reading reading) throws IOException;
  }

  final Role role;
  final Constructor constructor;
  private final Ground type;
  private final String description;

  /** Null for an array. */
  private final @Nullable List<String> keys;

  private final IntFunction<Form> forms;
  private final IntPredicate opaque;

  /**
   * The forms of an object's parts, which may lead back here, so are found when they are needed.
   */
  private final @Nullable Form[] found;

  private Composite(
      Role role,
      Ground type,
      String description,
      @Nullable List<String> keys,
      IntFunction<Form> forms,
      IntPredicate opaque,
      Constructor constructor) {
    this.role = role;
    this.type = type;
    this.description = description;
    this.keys = keys;
    this.forms = forms;
    this.opaque = opaque;
    this.constructor = constructor;
    this.found = new Form[keys == null ? 0 : keys.size()];
  }

  static Composite array(Role role, Ground type, IntFunction<Form> forms, Constructor constructor) {
    return new Composite(role, type, "an array for " + type, null, forms, i -> false, constructor);
  }

  static Composite object(
      Role role,
      Ground type,
      List<String> keys,
      IntFunction<Form> forms,
      IntPredicate opaque,
      Constructor constructor) {
    String description = role == Role.CASE ? type.raw.getSimpleName() : "an object for " + type;
    return new Composite(role, type, description, keys, forms, opaque, constructor);
  }

  @Override
  public Composite select(Tape tape, int at) {
    return this;
  }

  /** The positions of the parts. */
  int[] locate(Tape tape, int at) {
    return keys == null
        ? tape.elements(at, description)
        : tape.members(at, keys, role == Role.CASE ? Format.CASE : null, description);
  }

  /** A race only repeats work, since a form is safely published by its final fields. */
  Form form(int part) {
    if (keys == null) {
      return forms.apply(part);
    }
    if (found[part] == null) {
      found[part] = forms.apply(part);
    }
    return requireNonNull(found[part]);
  }

  /** Whether no binder reaches into a part. */
  boolean isOpaque(int part) {
    return opaque.test(part);
  }

  /** Whether {@code Bind.of} has nothing to check or to copy in it. */
  boolean isChecked() {
    return role.binds() || (role == Role.CASE && type.arguments.isEmpty());
  }

  /** The way to a part, for an error. */
  String step(int part) {
    return keys == null ? "[" + part + "]" : "." + keys.get(part);
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
