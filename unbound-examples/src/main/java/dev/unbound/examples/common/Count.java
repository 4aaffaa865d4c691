package dev.unbound.examples.common;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a limit from the command line, plain or grouped as messages print it. */
final class Count implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    boolean grouped = text.matches("\\d{1,3}([,_]\\d{3})+");
    try {
      long count = Long.parseLong(grouped ? text.replaceAll("[,_]", "") : text);
      if (count < 0) {
        throw new TypeConversionException("it must be 0 or more, not " + text);
      }
      return count;
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "expected a whole number below 2^63, such as 5000 or 10,000,000, not '" + text + "'");
    }
  }
}
