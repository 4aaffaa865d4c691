package dev.unbound.jqwik;

import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

@PropertyDefaults(tries = 150)
@AddLifecycleHook(value = FixedSeed.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class ZooContractTest implements SyntaxContract<Zoo> {
  @Override
  public SyntaxArbitrary<Zoo> terms() {
    return Zoo.terms();
  }
}
