/** The JMH benchmarks, and the report that turns their scores into ratios. */
@NullMarked
package dev.unbound.benchmarks;

import org.jspecify.annotations.NullMarked;
