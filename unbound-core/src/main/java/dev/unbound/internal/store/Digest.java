package dev.unbound.internal.store;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The digest, exactly as {@code docs/storage.md} gives it. No byte of it may ever change. */
public final class Digest extends Fold<Hash> {
  /** The leaves that are spelled as {@code toString} spells them, which their Javadoc fixes. */
  private static final Set<Class<?>> PRINTED =
      Set.of(
          String.class,
          Character.class,
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class);

  private final Message message = new Message();
  private final Hash nothing = message.tag('0').end();
  private final Map<Class<?>, Hash> classes = new HashMap<>();
  private final Map<Class<?>, Hash> records = new HashMap<>();

  /** Of the free names and the strings so far, any of which may be long and met often. */
  private final Map<Object, Hash> texts = new HashMap<>();

  private Digest() {}

  /** In 64 hexadecimal digits. */
  public static String of(@Nullable Object term) {
    Hash hash = new Digest().foldPart(Opening.of(term, Opening.Purpose.DIGEST));
    if (!hash.isKnown()) {
      throw new IllegalArgumentException(
          "Cannot digest a SetBind of which two names of one sort occur only in sets, in a map's keys, or under keys that mention its names. Use a List there, or use Bind.");
    }
    return hash.toString();
  }

  @Override
  protected Hash leaf(@Nullable Object value) {
    if (value == null) {
      return nothing;
    }
    if (value instanceof Ignore<?>) {
      return message.tag('I').end();
    }
    if (value instanceof String text) {
      return texts.computeIfAbsent(text, key -> leaf(String.class, text));
    }
    if (value instanceof Enum<?> constant) {
      return leaf(constant.getDeclaringClass(), constant.name());
    }
    return leaf(value.getClass(), spell(value));
  }

  private Hash leaf(Class<?> type, String spelling) {
    Hash name = nameOf(type);
    return message.tag('L').hash(name).text(spelling).end();
  }

  private static String spell(Object value) {
    if (PRINTED.contains(value.getClass())) {
      return value.toString();
    }
    if (value instanceof Float number) {
      return Integer.toString(Float.floatToIntBits(number));
    }
    if (value instanceof Double number) {
      return Long.toString(Double.doubleToLongBits(number));
    }
    if (value.getClass() == BigInteger.class) {
      return ((BigInteger) value).toString(16);
    }
    if (value.getClass() == BigDecimal.class) {
      BigDecimal number = (BigDecimal) value;
      return number.unscaledValue().toString(16) + " " + number.scale();
    }
    throw new IllegalArgumentException(
        "Cannot digest a %s. A leaf must be null, a primitive, a string, an enum, a BigInteger or BigDecimal, or a record, List, Set, Map or Optional of these. Hold it as one of those, or in an Ignore."
            .formatted(value.getClass().getTypeName()));
  }

  @Override
  protected Hash free(Name<?> name) {
    if (Names.isFresh(name)) {
      throw new IllegalArgumentException(
          "Cannot digest a term in which the fresh name %s is free, as no other JVM has that name. Bind it, or rename it to one from Name.of."
              .formatted(name));
    }
    Hash sort = nameOf(name.sort());
    return texts.computeIfAbsent(name, key -> message.tag('F').hash(sort).text(name.text()).end());
  }

  @Override
  protected Hash bound(int number, Name<?> like) {
    Hash sort = nameOf(like.sort());
    return message.tag('V').hash(sort).number(number).end();
  }

  @Override
  protected Hash node(Node node, List<Hash> parts) {
    if (node.isRecord) {
      Hash type = records.computeIfAbsent(node.type, this::describe);
      return message.tag('R').hash(type).hashes(parts).end();
    }
    Hash family = nameOf(node.shape.family);
    Hash label = node.hasLabel ? parts.remove(parts.size() - 1) : nothing;
    if (node.isUnordered()) {
      Collections.sort(parts);
    }
    return message.tag('C').hash(family).hash(label).hashes(parts).end();
  }

  @Override
  protected Hash binder(BinderKind kind, List<Hash> names, Hash pattern, Hash body) {
    char tag = kind.isSet() ? 'S' : kind == BinderKind.TREC ? 'T' : 'B';
    return message.tag(tag).hashes(names).hash(pattern).hash(body).end();
  }

  @Override
  @Nullable List<Variable> order(Scope scope) {
    return scope.kind.isSet() ? FirstUses.order(scope, this) : scope.own;
  }

  @Override
  Hash unordered() {
    return Hash.UNNUMBERED;
  }

  @Override
  Object use(Object meaning) {
    return meaning instanceof FirstUses.Sought ? Hash.UNNUMBERED : super.use(meaning);
  }

  private Hash nameOf(Class<?> type) {
    return classes.computeIfAbsent(type, key -> message.tag('N').text(key.getName()).end());
  }

  private Hash describe(Class<?> record) {
    List<String> components = Records.componentNames(record);
    message.tag('D').text(record.getName()).number(components.size());
    components.forEach(message::text);
    return message.end();
  }
}
