package dev.unbound.integration.trees.other;

import dev.unbound.Name;
import dev.unbound.Variable;

@Variable
public record TypeVar(Name<Type> name) implements Type {}
