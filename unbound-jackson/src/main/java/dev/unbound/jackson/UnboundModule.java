package dev.unbound.jackson;

import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.util.VersionUtil;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.hooks.Derived;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets an {@code ObjectMapper} write and read syntax, names and binders, alone or as fields of
 * other classes, with no annotation. {@code findAndRegisterModules()} finds it.
 *
 * <p>What is read is alpha-equivalent to what was written, and has the same binder texts, ignored
 * values, and order of sets and maps. A free fresh name keeps its identity, in any JVM. Leaves go
 * through the mapper, and a type with {@code @JsonTypeInfo} or {@code @JsonSerialize} is left to
 * it.
 *
 * <p>Terms may have any depth. Whatever cannot be written or read gives a {@code JacksonException}.
 * No class is loaded by a name from the input.
 */
public final class UnboundModule extends com.fasterxml.jackson.databind.Module {
  private record Id(List<Class<?>> sorts) {}

  private final List<Class<?>> sorts;

  /** For syntax whose declared types reach all its sorts and cases, as most does. */
  public UnboundModule() {
    this.sorts = List.of();
  }

  /**
   * Also knows these sorts and cases, which no declared type reaches: the sort of a {@code
   * Name<?>}, say. A mapper with several of these modules knows what each was given.
   *
   * @throws NullPointerException if a class is null
   */
  public UnboundModule(Class<?>... sorts) {
    this.sorts = List.of(sorts);
  }

  @Override
  public String getModuleName() {
    return "unbound-jackson";
  }

  @Override
  public Version version() {
    return VersionUtil.parseVersion(Derived.VERSION, "dev.unbound", getModuleName());
  }

  /** Differs with the sorts, or a mapper that had found the plain module would drop this one. */
  @Override
  public Object getTypeId() {
    return sorts.isEmpty() ? getClass().getName() : new Id(sorts);
  }

  @Override
  public void setupModule(SetupContext context) {
    // This module's readers and writers will hide those of any earlier one.
    Set<Class<?>> all = new LinkedHashSet<>();
    if (context.<ObjectCodec>getOwner() instanceof ObjectMapper mapper) {
      for (Object id : mapper.getRegisteredModuleIds()) {
        all.addAll(id instanceof Id earlier ? earlier.sorts : List.of());
      }
    }
    all.addAll(sorts);
    List<Class<?>> given = List.copyOf(all);
    context.addSerializers(new TermSerializer.Finder(given));
    context.addDeserializers(new TermDeserializer.Finder(given));
    context.addKeySerializers(new NameKeys.Writers());
    context.addKeyDeserializers(new NameKeys.Readers(given));
  }
}
