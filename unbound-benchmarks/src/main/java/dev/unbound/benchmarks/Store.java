package dev.unbound.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.Terms;
import dev.unbound.benchmarks.lambda.Library;
import dev.unbound.benchmarks.stored.Encoding;
import dev.unbound.benchmarks.stored.Program;
import dev.unbound.benchmarks.stored.Term;
import dev.unbound.benchmarks.stored.Tree;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Writes and reads a settled term, beside Jackson's own polymorphic mapping of the same program as
 * a named tree. For CBOR, give {@code -p encoding=CBOR}.
 */
public class Store extends Warmed {
  @Param("JSON")
  public Encoding encoding = Encoding.JSON;

  @Param public Program.Kind kind = Program.Kind.TREE;

  @Param({"10000", "100000"})
  public int size;

  private ObjectMapper mapper = encoding.mapper();
  private Program program = Program.of(kind, 1);
  private byte[] table = {};
  private byte[] plain = {};

  @Setup
  public void build() throws IOException {
    mapper = encoding.mapper();
    program = Program.of(kind, size);
    Library.settled(program.term());
    table = write();
    plain = writePlain();
  }

  @Benchmark
  public byte[] write() throws IOException {
    return mapper.writeValueAsBytes(program.term());
  }

  @Benchmark
  public byte[] writePlain() throws IOException {
    return mapper.writeValueAsBytes(program.tree());
  }

  @Benchmark
  public Term read() throws IOException {
    return mapper.readValue(table, Term.class);
  }

  /**
   * Reading leaves the binders as {@code Bind.of} does, so this adds what their first use costs.
   */
  @Benchmark
  public Term readAndSettle() throws IOException {
    return Library.settled(read());
  }

  @Benchmark
  public Tree readPlain() throws IOException {
    return mapper.readValue(plain, Tree.class);
  }

  @Benchmark
  public String digest() {
    return Terms.digest(program.term());
  }
}
