package dev.unbound.integration.trees.other;

import dev.unbound.Syntax;

@Syntax
public sealed interface Type permits TypeVar, Base, Arrow {}
