package dev.unbound.internal.sharing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SharingStateTest {
  private final Sharing sharing = new Sharing() {};
  private final Object node = new Object();

  private record Value(int number) implements Sharing.ByValue {}

  @Test
  void aNodeIsHeavyByWhatIsUnderItAndNotUnderAnotherHeavyOne() {
    int outer = sharing.count(10);
    int inner = sharing.count(255);
    assertTrue(sharing.isLight(inner));
    sharing.count(1);
    assertFalse(sharing.isLight(inner));
    sharing.remember(inner, node, null, 0, "result");
    assertTrue(sharing.isLight(outer));
    assertEquals(1, sharing.noted());
    assertNull(sharing.recall(node, null, 0));
  }

  @Test
  void onlyTheSameKeyTwiceStartsSharing() {
    sharing.remember(0, List.of(1), node, 0, 1);
    sharing.remember(0, List.of(1), node, 0, 2);
    sharing.remember(0, new Value(1), node, 0, 3);
    sharing.remember(0, new Value(2), node, 0, 4);
    sharing.remember(0, new Value(1), null, 0, 5);
    sharing.remember(0, new Value(1), node, 1, 6);
    assertFalse(sharing.isShared());
    sharing.remember(0, new Value(1), node, 0, 7);
    assertTrue(sharing.isShared());
    assertEquals(0, sharing.noted());
  }

  @Test
  void onceSharedEveryNodeIsRememberedUntilAllIsForgotten() {
    sharing.startSharing();
    int mark = sharing.count(1);
    assertFalse(sharing.isLight(mark));
    sharing.remember(mark, node, null, 2, "result");
    assertEquals("result", sharing.recall(node, null, 2));
    assertNull(sharing.recall(node, null, 3));
    sharing.forget();
    assertFalse(sharing.isShared());
    assertEquals(0, sharing.noted());
  }
}
