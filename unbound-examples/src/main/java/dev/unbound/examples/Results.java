package dev.unbound.examples;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output. A failed write ends the run, where a {@code PrintWriter} would hide it. */
final class Results extends FilterOutputStream {
  Results(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Whether the reader has left, as {@code head} does. */
  static boolean isClosedPipe(UncheckedIOException failure) {
    String reason = String.valueOf(failure.getMessage());
    // Java gives only the system's words, in the user's language, so break a pipe to learn them.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException e) {
      return reason.equals(e.getMessage());
    }
  }
}
