package dev.unbound.jackson;

import dev.unbound.internal.store.Maker;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A declared type whose values are cases of syntax, told apart by their simple names. */
final class Cases implements Form.Structure {
  private final Schema schema;
  private final Ground type;
  private final Map<String, List<Class<?>>> byName;
  private final Map<String, Composite> found = new ConcurrentHashMap<>();

  Cases(Schema schema, Ground type, List<Class<?>> cases) {
    this.schema = schema;
    this.type = type;
    this.byName =
        cases.stream()
            .collect(
                Collectors.groupingBy(Class::getSimpleName, TreeMap::new, Collectors.toList()));
  }

  @Override
  public Composite select(Tape tape, int at) {
    int tag = tape.kind(at) == Tape.Kind.OBJECT ? tape.member(at, Format.CASE) : -1;
    if (tag < 0) {
      throw tape.unexpected(at, "a case of " + type + ", with its name under \"@\"");
    }
    String name = tape.string(tag, "the name of a case");
    Composite known = found.get(name);
    return known != null ? known : found.computeIfAbsent(name, this::search);
  }

  private Composite search(String name) {
    List<Class<?>> cases = byName.getOrDefault(name, List.of());
    if (cases.size() != 1) {
      throw new Refusal(
          cases.isEmpty()
              ? "The case %s is unknown. Those of %s are %s."
                  .formatted(Tape.quote(name), type, byName.keySet())
              : "The case %s could be any of %s. Rename one.".formatted(Tape.quote(name), cases));
    }
    Ground exact = schema.grounds.below(type, cases.get(0));
    if (exact == null) {
      throw new Refusal("The case %s cannot be a %s.".formatted(Tape.quote(name), type));
    }
    return schema.caseOf(exact);
  }

  /** The form of one record of syntax. */
  static Composite record(Schema schema, Ground type) {
    Maker maker = Objects.requireNonNull(Maker.of(type.raw));
    List<RecordComponent> components = List.of(type.raw.getRecordComponents());
    return Composite.object(
        Composite.Role.CASE,
        type,
        components.stream().map(RecordComponent::getName).toList(),
        i -> schema.form(schema.grounds.in(type, components.get(i).getGenericType())),
        maker::isOpaque,
        (parts, reading) -> maker.make(parts));
  }

  /** The form of one enum of syntax. */
  static Composite constants(Ground type) {
    Map<String, Object> constants = new TreeMap<>();
    Stream.of(type.raw.getEnumConstants()).forEach(c -> constants.put(((Enum<?>) c).name(), c));
    return Composite.object(
        Composite.Role.CASE,
        type,
        List.of(Format.CONSTANT),
        i -> new Form.Word(Tape.Kind.STRING, "the name of a constant"),
        i -> true,
        (parts, reading) -> {
          String name = String.valueOf(parts[0]);
          Object constant = constants.get(name);
          if (constant == null) {
            throw new Refusal(
                "The constant %s is unknown. Those of %s are %s."
                    .formatted(Tape.quote(name), type, constants.keySet()));
          }
          return constant;
        });
  }
}
