package dev.unbound.processor.check;

import static java.util.Map.entry;

import dev.unbound.processor.check.Shape.Kind;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** The classes that the processor knows by name. It does not link against the core or Guava. */
final class Known {
  static final String SYNTAX = "dev.unbound.Syntax";
  static final String VARIABLE = "dev.unbound.Variable";
  static final String OPAQUE = "dev.unbound.Opaque";
  static final String ADAPTER = "dev.unbound.Adapter";
  static final String NAME = "dev.unbound.Name";
  static final String DERIVED = "dev.unbound.hooks.Derived";

  /** What the core traverses, and the rest of its classes that hold names. */
  static final Map<String, Kind> KINDS =
      Map.ofEntries(
          entry(NAME, Kind.NAME),
          entry("dev.unbound.Bind", Kind.BIND),
          entry("dev.unbound.SetBind", Kind.SET_BIND),
          entry("dev.unbound.TRec", Kind.TREC),
          entry("dev.unbound.Embed", Kind.EMBED),
          entry("dev.unbound.Shift", Kind.SHIFT),
          entry("dev.unbound.Rebind", Kind.SCOPING),
          entry("dev.unbound.Rec", Kind.SCOPING),
          entry("dev.unbound.Telescope", Kind.SCOPING),
          entry("dev.unbound.Alt", Kind.SCOPING),
          entry("dev.unbound.Ignore", Kind.IGNORE),
          entry("dev.unbound.Pair", Kind.ORDERED),
          entry("dev.unbound.Opened", Kind.CLOSED),
          entry("dev.unbound.Aligned", Kind.CLOSED),
          entry("dev.unbound.Permutation", Kind.CLOSED),
          entry("dev.unbound.NameScope", Kind.CLOSED),
          entry("java.util.List", Kind.ORDERED),
          entry("java.util.Optional", Kind.ORDERED),
          entry("java.util.Set", Kind.UNORDERED),
          entry("java.util.Map", Kind.UNORDERED),
          entry("com.google.common.collect.ImmutableList", Kind.ORDERED),
          entry("com.google.common.collect.ImmutableSet", Kind.UNORDERED),
          entry("com.google.common.collect.ImmutableMap", Kind.UNORDERED));

  /** A list, because {@code --release} hides the private fields of the JDK's classes. */
  private static final Set<String> JDK_VALUES =
      Set.of(
          "java.lang.Boolean",
          "java.lang.Byte",
          "java.lang.Character",
          "java.lang.Class",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Runtime.Version",
          "java.lang.Short",
          "java.lang.StackTraceElement",
          "java.lang.String",
          "java.lang.Void",
          "java.io.File",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.math.MathContext",
          "java.net.URI",
          "java.nio.charset.Charset",
          "java.nio.file.Path",
          "java.time.Duration",
          "java.time.Instant",
          "java.time.LocalDate",
          "java.time.LocalDateTime",
          "java.time.LocalTime",
          "java.time.MonthDay",
          "java.time.OffsetDateTime",
          "java.time.OffsetTime",
          "java.time.Period",
          "java.time.Year",
          "java.time.YearMonth",
          "java.time.ZoneId",
          "java.time.ZoneOffset",
          "java.time.ZonedDateTime",
          "java.util.Currency",
          "java.util.Locale",
          "java.util.OptionalDouble",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.UUID",
          "java.util.regex.Pattern");

  private Known() {}

  static boolean isJdk(TypeElement type) {
    String name = Mirrors.name(type);
    return name.startsWith("java.") || name.startsWith("javax.") || name.startsWith("jdk.");
  }

  static boolean isJdkValue(TypeElement type) {
    return JDK_VALUES.contains(Mirrors.name(type));
  }

  static boolean isContainer(TypeElement type) {
    return Mirrors.inherits(type, Set.of("java.util.Collection", "java.util.Map")::contains);
  }

  static boolean isUnordered(TypeElement type) {
    return Mirrors.inherits(type, Set.of("java.util.Set", "java.util.Map")::contains);
  }
}
