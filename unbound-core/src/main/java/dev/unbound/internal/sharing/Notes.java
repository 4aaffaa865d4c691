package dev.unbound.internal.sharing;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an operation has learnt of its nodes. A small term needs none of it. */
final class Notes {
  /** Heavy nodes for each sample of a light one. */
  private static final int STRIDE = 4;

  /** So many samples in a row that were seen before mean that most of the work is copying. */
  private static final int REPEATS = 4;

  final Map<Sharing.Key, Object> results = new HashMap<>();

  /** The mark of the last heavy node. Its ancestors have lesser ones. */
  int lastHeavy;

  private @Nullable Set<Object> samples;
  private int sampleAt = STRIDE;
  private int repeats;

  boolean wantsSample() {
    return results.size() >= sampleAt;
  }

  /** Takes a light node, and says whether such nodes keep coming again. */
  boolean keepsRepeating(Object node) {
    if (samples == null) {
      samples = Sets.newIdentityHashSet();
    }
    sampleAt = results.size() + STRIDE;
    repeats = samples.add(node) ? 0 : repeats + 1;
    return repeats == REPEATS;
  }
}
