package dev.unbound.integration.trees.other;

public enum Base implements Type {
  INT,
  BOOL
}
