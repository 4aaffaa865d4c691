package misc;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.unbound.Syntax;
import dev.unbound.hooks.Derived;
import org.junit.jupiter.api.Test;

/** Generated classes that initialised each other could deadlock two threads. */
public class Initialisers {
  @Syntax
  record Ping(Pong pong) {}

  @Syntax
  record Pong(Ping ping) {}

  private static Derived registered(Class<?> type, boolean initialise) throws Exception {
    String name = Derived.nameFor(type.getName());
    return Derived.registeredBy(Class.forName(name, initialise, type.getClassLoader()));
  }

  @Test
  void oneDoesNotStartTheOther() throws Exception {
    assertNotNull(registered(Ping.class, true));
    assertNull(registered(Pong.class, false));
  }
}
