package dev.unbound.benchmarks;

import dev.unbound.benchmarks.lambda.DeBruijn;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.lambda.Workloads;
import dev.unbound.examples.lambda.Expr;
import java.util.List;
import org.openjdk.jol.info.GraphLayout;

/** The bytes that a workload's terms take, settled and with de Bruijn indices. */
record Footprint(long settled, long deBruijn) {
  static Footprint of(String workload) {
    // JOL cannot otherwise read the fields of a record.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    List<Expr> first = Library.settled(Workloads.named(workload));
    List<Expr> second = Library.settled(Workloads.named(workload));
    return new Footprint(added(first, second), added(indexed(first), indexed(second)));
  }

  private static List<DeBruijn> indexed(List<Expr> terms) {
    return terms.stream().map(DeBruijn::of).toList();
  }

  /** What a second copy adds, which leaves out the classes and names that all terms share. */
  private static long added(Object first, Object second) {
    return GraphLayout.parseInstance(first, second).totalSize()
        - GraphLayout.parseInstance(first).totalSize();
  }
}
