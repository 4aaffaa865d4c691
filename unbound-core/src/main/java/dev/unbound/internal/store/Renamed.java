package dev.unbound.internal.store;

import java.util.List;

/** A scope that is met again, with these variables in place of its {@link Scope#free} ones. */
record Renamed(Scope scope, List<Variable> variables) {}
