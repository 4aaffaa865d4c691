package dev.unbound.integration.trees.other;

public record Arrow(Type from, Type to) implements Type {}
