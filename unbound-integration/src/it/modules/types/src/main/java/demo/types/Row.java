package demo.types;

import java.util.List;

/** Not syntax: the library knows it through an adapter. */
public record Row(List<Type> fields) {}
