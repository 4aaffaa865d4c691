package dev.unbound.examples.common;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Turns bytes into text. It follows a byte-order mark and never guesses an encoding. */
final class Decoder {
  // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private Decoder() {}

  static String decode(byte[] bytes) {
    Charset charset = MARKED.stream().filter(c -> hasMark(bytes, c)).findFirst().orElse(UTF_8);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new ProgramException(
          endOf(text.substring(0, nul)),
          "found a NUL character, so this is a binary file or UTF-16 with no byte-order mark;"
              + " save the program as UTF-8");
    }
    if (malformed) {
      throw new ProgramException(
          endOf(text),
          String.format(
              "byte 0x%02X is not valid %s here; save the program as UTF-8",
              bytes[in.position()], charset));
    }
    return text;
  }

  private static boolean hasMark(byte[] bytes, Charset charset) {
    byte[] mark = "\uFEFF".getBytes(charset);
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  private static Position endOf(String prefix) {
    String text = new Source(prefix).text();
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return new Position(line, 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length()));
  }
}
