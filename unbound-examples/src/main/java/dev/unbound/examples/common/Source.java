package dev.unbound.examples.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/**
 * A program's text, cleaned: it has no byte-order mark, each line ends in {@code \n}, and accents
 * are composed, so that two identifiers that look the same are the same.
 */
public record Source(String text) {
  public Source {
    String bare = text.startsWith("\uFEFF") ? text.substring(1) : text;
    // Editors show Unicode's other line ends inside a line, so they count only in a file with no
    // usual one.
    String lineEnd =
        bare.contains("\n") || bare.contains("\r") ? "\\r\\n?" : "[\\x85\\u2028\\u2029]";
    text = Normalizer.normalize(bare.replaceAll(lineEnd, "\n"), Normalizer.Form.NFC);
  }

  /** Decodes UTF-8, or the UTF-16 or UTF-32 that a byte-order mark announces. */
  public static Source decode(byte[] bytes) {
    return new Source(Decoder.decode(bytes));
  }

  /** Reads a file, or {@code standardInput} if the file is {@code -}. */
  public static Source read(String file, InputStream standardInput) {
    try {
      return file.equals("-") ? decode(standardInput.readAllBytes()) : read(Path.of(file));
    } catch (InvalidPathException e) {
      throw new ProgramException(
          "not a usable file name (" + e.getReason() + "); if it is not ASCII, use a UTF-8 locale");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw new ProgramException("this is a folder; give a file, or - for standard input");
    }
    try {
      return decode(Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new ProgramException("no such file (looked for " + file.toAbsolutePath() + ")");
    } catch (AccessDeniedException e) {
      throw new ProgramException("cannot be read: permission denied");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static ProgramException unreadable(IOException cause) {
    return new ProgramException("cannot be read: " + cause.getMessage());
  }
}
