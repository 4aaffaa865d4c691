package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.internal.shape.Referee;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Bind}, which {@link Binders} reads without their being API. */
public abstract class Binder extends Referee {
  // The state is a Given, a Closure or an Heir, and the other fields mean nothing. Or else it is a
  // Template, and the three are the fields of a Narrow closure, which saves an object for each
  // binder that opening passes. In a template the entries may then be a byte[] of slots' codes.
  //
  // Settling writes the state and then clears the entries; readers go in the other order. A binder
  // that is made as given may have a Kept for its entries, which is never cleared.
  Object state;
  @Nullable Object entries;
  final int stamp;

  protected Binder(Object state, @Nullable Object entries, int stamp) {
    this.state = state;
    this.entries = entries;
    this.stamp = stamp;
    // As for final fields, so that a binder may be published through a data race.
    VarHandle.storeStoreFence();
  }

  /** Makes a binder, whose constructor is not visible from here. */
  protected abstract Bind<?, ?> another(Object newState, @Nullable Object newEntries, int newStamp);
}
