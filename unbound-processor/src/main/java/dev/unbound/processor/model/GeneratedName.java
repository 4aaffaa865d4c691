package dev.unbound.processor.model;

/**
 * The name of a generated class. Not public API.
 *
 * @param packageName its package, which is empty for the default package
 * @param simpleName its simple name
 */
public record GeneratedName(String packageName, String simpleName) {
  /** Must agree with {@code Derived.nameFor} in the core. */
  static GeneratedName of(String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    return new GeneratedName(
        binaryName.substring(0, Math.max(dot, 0)),
        binaryName.substring(dot + 1).replace("_", "_1").replace('$', '_') + "_Unbound");
  }

  /** The name that {@code Class.forName} takes. */
  public String binaryName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
