module demo.types {
  requires transitive dev.unbound;

  exports demo.types;
}
