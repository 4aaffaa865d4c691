package demo.types.arrows;

import demo.types.Type;

/** A case in another package, which only a named module allows. It is not exported. */
public record Arrow(Type from, Type to) implements Type {}
