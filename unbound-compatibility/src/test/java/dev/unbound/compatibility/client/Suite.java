package dev.unbound.compatibility.client;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the client's checks on whichever jars it was loaded with. */
public final class Suite implements Runnable {
  /** Throws an {@link AssertionError} that lists the failures, with the first as its cause. */
  @Override
  public void run() {
    for (Class<?> checks :
        List.of(FormChecks.class, OperationChecks.class, LargeChecks.class, KitChecks.class)) {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(checks))
                  .configurationParameter("jqwik.database", "")
                  .configurationParameter("jqwik.reporting.onlyfailures", "true")
                  .build(),
              listener);
      TestExecutionSummary summary = listener.getSummary();
      List<String> lines = new ArrayList<>();
      for (TestExecutionSummary.Failure failure : summary.getFailures()) {
        lines.add(failure.getTestIdentifier().getDisplayName() + ": " + failure.getException());
      }
      if (!lines.isEmpty()) {
        throw new AssertionError(
            checks.getSimpleName() + " failed:\n" + String.join("\n", lines),
            summary.getFailures().get(0).getException());
      }
      assertNotEquals(0, summary.getTestsSucceededCount(), checks + " ran nothing");
    }
  }
}
