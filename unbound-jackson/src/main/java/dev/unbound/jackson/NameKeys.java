package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.util.EnumResolver;
import dev.unbound.Name;
import dev.unbound.internal.store.FreshIds;
import dev.unbound.internal.store.Maker;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names as the keys of maps that Jackson writes: {@code Expr:x}, or {@code Expr#id:x} if fresh. */
final class NameKeys {
  private static final Pattern KEY = Pattern.compile("([^#:]*)(?:#([^:]*))?:(.*)", Pattern.DOTALL);

  private NameKeys() {}

  static final class Writers extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      Class<?> raw = type.getRawClass();
      // Jackson would write any other term as its toString, which nothing can read.
      boolean isTerm =
          Classes.isOfTheLibrary(raw)
              || (!Enum.class.isAssignableFrom(raw)
                  && Maker.isSyntax(raw)
                  && !Classes.isLeftToJackson(bean)
                  && bean.findJsonKeyAccessor() == null
                  && bean.findJsonValueAccessor() == null);
      return isTerm ? new Writer() : null;
    }
  }

  private static final class Writer extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (!(key instanceof Name<?> name)) {
        throw JsonMappingException.from(
            out,
            "Cannot write a %s as the key of a map that Jackson writes. Put the map in a @Syntax record, or use a list of pairs."
                .formatted(key.getClass().getSimpleName()));
      }
      String id = FreshIds.idOf(name);
      out.writeFieldName(
          name.sort().getSimpleName() + (id == null ? "" : "#" + id) + ":" + name.text());
    }
  }

  record Readers(List<Class<?>> given) implements KeyDeserializers {
    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      if (type.isEnumType()
          && Maker.isSyntax(type.getRawClass())
          && !Classes.isLeftToJackson(bean)) {
        // Jackson writes such a key as a word, but would look for a table to read it from.
        return StdKeyDeserializers.constructEnumKeyDeserializer(
            EnumResolver.constructFor(config, bean.getClassInfo()));
      }
      return type.hasRawClass(Name.class) ? new Reader(new Schema(type, given)) : null;
    }
  }

  private static final class Reader extends KeyDeserializer {
    private final NameForm form;

    Reader(Schema schema) {
      this.form = (NameForm) schema.root();
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      Matcher parts = KEY.matcher(key);
      try {
        if (!parts.matches()) {
          throw new Refusal("Expected a sort, a colon and a text, as in Expr:x.");
        }
        return NameTable.free(form.sortNamed(parts.group(1)), parts.group(3), parts.group(2));
      } catch (Refusal e) {
        throw context.weirdKeyException(Name.class, key, Refusal.reason(e));
      }
    }
  }
}
