package demo;

import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxContract;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

@AddLifecycleHook(value = FixedSeed.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class ProcContractTest implements SyntaxContract<Proc> {
  @Override
  public SyntaxArbitrary<Proc> terms() {
    return SyntaxArbitraries.of(Proc.class).withContainer(PVector.class, TreePVector::from);
  }
}
