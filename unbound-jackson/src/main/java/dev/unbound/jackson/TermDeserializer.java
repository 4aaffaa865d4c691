package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table as one declared type. */
final class TermDeserializer extends JsonDeserializer<Object> {
  static final class Finder extends Deserializers.Base {
    private final List<Class<?>> given;

    Finder(List<Class<?>> given) {
      this.given = given;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      Class<?> raw = type.getRawClass();
      return (Classes.isStored(raw) || isAboveSyntax(raw)) && !Classes.isLeftToJackson(bean)
          ? new TermDeserializer(type, given)
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean) {
      return findBeanDeserializer(config.constructType(type), config, bean);
    }

    /** Whether it is an interface that is not syntax itself, but whose known values are. */
    private boolean isAboveSyntax(Class<?> type) {
      if (!type.isInterface() || Classes.isOfTheJdk(type)) {
        return false;
      }
      return type.isSealed()
          ? Classes.cases(type).stream().allMatch(Classes::isCase)
          : given.stream()
              .flatMap(sort -> Classes.cases(sort).stream())
              .anyMatch(known -> type.isAssignableFrom(known) && Classes.isCase(known));
    }
  }

  private final JavaType type;
  private final List<Class<?>> given;
  private volatile @Nullable Schema schema;

  private TermDeserializer(JavaType type, List<Class<?>> given) {
    this.type = type;
    this.given = given;
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    Schema known = schema;
    if (known == null || known.isOvergrown()) {
      known = new Schema(type, given);
      schema = known;
    }
    return new TableReader(in, context, type).read(known);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer types) throws IOException {
    return types.deserializeTypedFromObject(in, context);
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
