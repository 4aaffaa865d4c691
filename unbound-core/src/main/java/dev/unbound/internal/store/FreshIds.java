package dev.unbound.internal.store;

import com.google.common.collect.MapMaker;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a fresh name an identity outside its JVM: 128 random bits, drawn when it is first written.
 *
 * <p>Both tables are weak. Once a name is collected, reading its id makes another, and nothing is
 * left that could tell the two apart. No input chooses the engine's id of a name, so none can pass
 * for a name that was never written.
 */
public final class FreshIds {
  /**
   * An id counts together with a sort and a text, so that a damaged file cannot spoil it for a
   * sound one. The stem is known by its plain name's id, which keeps no class loader alive.
   */
  private record Key(String id, long stem) {
    Key(String id, Name<?> like) {
      this(id, Names.id(Names.stem(like).plain));
    }
  }

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final ConcurrentMap<Name<?>, String> IDS = new MapMaker().weakKeys().makeMap();
  private static final ConcurrentMap<Key, Name<?>> NAMES = new MapMaker().weakValues().makeMap();

  private FreshIds() {}

  /** In 32 hexadecimal digits, or null for a name from {@code Name.of}. */
  public static @Nullable String idOf(Name<?> name) {
    if (!Names.isFresh(name)) {
      return null;
    }
    String known = IDS.get(name);
    return known != null ? known : draw(name);
  }

  private static synchronized String draw(Name<?> name) {
    String id = IDS.get(name);
    if (id == null) {
      byte[] bits = new byte[16];
      RANDOM.nextBytes(bits);
      id = HexFormat.of().formatHex(bits);
      register(name, id);
    }
    return id;
  }

  /** The one name with this id, and with the sort and text of {@code like}. */
  public static synchronized Name<?> nameOf(String id, Name<?> like) {
    Name<?> name = NAMES.get(new Key(id, like));
    if (name == null) {
      name = like.fresh();
      register(name, id);
    }
    return name;
  }

  private static void register(Name<?> name, String id) {
    NAMES.put(new Key(id, name), name);
    IDS.put(name, id);
  }
}
