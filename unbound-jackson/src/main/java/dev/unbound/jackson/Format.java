package dev.unbound.jackson;

/** The words of the stored format. None may ever change its meaning. */
final class Format {
  static final int VERSION = 1;

  static final String UNBOUND = "unbound";
  static final String FREE = "free";
  static final String BOUND = "bound";
  static final String NODES = "nodes";
  static final String ROOT = "root";

  static final String SORT = "sort";
  static final String TEXT = "text";
  static final String FRESH = "fresh";

  static final String CASE = "@";
  static final String CONSTANT = "constant";
  static final String PATTERN = "pattern";
  static final String BODY = "body";
  static final String NAMES = "names";
  static final String KEEPS_UNUSED = "keepsUnused";
  static final String CHILDREN = "children";
  static final String LABEL = "label";

  private Format() {}
}
