package dev.unbound.docs;

import dev.unbound.Adapter;
import java.util.List;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

final class StackAdapter implements Adapter<PStack<?>> {
  @Override
  public List<?> children(PStack<?> stack) {
    return stack;
  }

  @Override
  public PStack<?> rebuild(PStack<?> original, List<?> children) {
    return ConsPStack.from(children);
  }
}
