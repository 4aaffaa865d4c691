package dev.unbound.examples.common;

import java.io.InputStream;

/** The parent of a {@link LanguageCommand}, which says what the file name {@code -} reads. */
public interface StandardInput {
  InputStream standardInput();
}
