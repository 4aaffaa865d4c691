package demo;

import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxContract;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

class ProcContractTest implements SyntaxContract<Proc> {
  @Override
  public SyntaxArbitrary<Proc> terms() {
    return SyntaxArbitraries.of(Proc.class).withContainer(PVector.class, TreePVector::from);
  }
}
