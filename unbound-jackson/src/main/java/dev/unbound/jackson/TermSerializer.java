package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a term as a table. One that is refused is so before any of it is written. */
final class TermSerializer extends JsonSerializer<Object> {
  static final class Finder extends Serializers.Base {
    private final List<Class<?>> given;

    Finder(List<Class<?>> given) {
      this.given = given;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return Classes.isStored(type.getRawClass()) && !Classes.isLeftToJackson(bean)
          ? new TermSerializer(new Plans(type.getRawClass(), given))
          : null;
    }
  }

  private final Plans plans;

  private TermSerializer(Plans plans) {
    this.plans = plans;
  }

  @Override
  public void serialize(Object term, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    Table table = tabulate(term, out, provider);
    out.writeStartObject(term);
    new TableWriter(out, provider).writeFields(table);
    out.writeEndObject();
  }

  @Override
  public void serializeWithType(
      Object term, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
      throws IOException {
    Table table = tabulate(term, out, provider);
    WritableTypeId id = types.writeTypePrefix(out, types.typeId(term, JsonToken.START_OBJECT));
    new TableWriter(out, provider).writeFields(table);
    types.writeTypeSuffix(out, id);
  }

  private Table tabulate(Object term, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    try {
      return new Tabulation(plans, provider).of(term);
    } catch (UncheckedIOException fromALeaf) {
      throw fromALeaf.getCause() != null ? fromALeaf.getCause() : new IOException(fromALeaf);
    } catch (RuntimeException | StackOverflowError e) {
      throw JsonMappingException.from(
          out,
          "Cannot write this %s. %s".formatted(term.getClass().getSimpleName(), Refusal.reason(e)),
          e instanceof Refusal ? null : e);
    }
  }
}
