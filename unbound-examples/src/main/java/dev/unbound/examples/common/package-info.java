/**
 * What the languages share. A {@link LanguageCommand} reads a {@link Source}; the language's {@link
 * Lexer} turns that into {@link Tokens} for its parser; evaluation spends {@link Fuel}; a printer
 * writes to an {@link Output}; and any stage reports a fault by throwing a {@link
 * ProgramException}.
 */
@NullMarked
package dev.unbound.examples.common;

import org.jspecify.annotations.NullMarked;
