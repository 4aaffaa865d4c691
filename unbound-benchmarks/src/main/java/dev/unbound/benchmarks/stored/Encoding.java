package dev.unbound.benchmarks.stored;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import dev.unbound.jackson.UnboundModule;

/** The formats, and a mapper for each. */
public enum Encoding {
  JSON,
  CBOR;

  /** With no limit on nesting, which only the plain tree needs. */
  public ObjectMapper mapper() {
    JsonFactory factory = this == JSON ? new JsonFactory() : new CBORFactory();
    factory.setStreamReadConstraints(
        StreamReadConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build());
    factory.setStreamWriteConstraints(
        StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build());
    return new ObjectMapper(factory).registerModule(new UnboundModule());
  }
}
