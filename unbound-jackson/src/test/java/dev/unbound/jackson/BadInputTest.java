package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Each kind of damage, and what the error says of it. Quotes are single here, to be legible. */
class BadInputTest {
  private static final String X_ENTRY = "{'sort': 'Lang', 'text': 'x'}";
  private static final String VAR = "{'@': 'Var', 'name': {'bound': 0}}";
  private static final String LIT = "{'@': 'Lit', 'value': 1}";

  private static String table(String free, String bound, String... nodes) {
    return "{'unbound': 1, 'free': [%s], 'bound': [%s], 'nodes': [%s], 'root': %d}"
        .formatted(free, bound, String.join(", ", nodes), nodes.length - 1);
  }

  private static Lang read(String text) throws IOException {
    return JSON.readValue(text.replace('\'', '"'), Lang.class);
  }

  private static void assertBad(String text, String... words) {
    assertRefused(() -> read(text), words);
  }

  private static String lambda(int body) {
    return "{'@': 'Lam', 'scope': {'pattern': {'bound': 0}, 'body': %d}}".formatted(body);
  }

  @Test
  void whatThisWriterDoesNotDoIsStillRead() throws IOException {
    assertEquals(lam(Y, lam(X, v(X))), read(table("", X_ENTRY, VAR, lambda(0), lambda(1))));
    assertEquals(
        app(ONE, ONE),
        read(table("", "", "{'@': 'App', 'function': %s, 'argument': %1$s}".formatted(LIT))));
  }

  @Test
  void noTableOrALaterOne() {
    assertBad("[1]", "Expected a stored term");
    assertBad("'x'", "Expected a stored term");
    assertBad("{}", "lacks the version");
    assertBad("{'shape': 'new', 'unbound': 2}", "version 2", "later unbound-jackson");
    assertBad("{'unbound': '1'}", "the version", "the string \"1\"");
    assertBad("{'unbound': 1}", "\"bound\"", "missing");
    assertBad(table("", "", LIT).replace("'root': 0", "'root': null"), "a root");
    assertBad(table("", "", LIT).replace("'root'", "'more': 1, 'root'"), "\"more\"");
  }

  @Test
  void anIndexOutOfRange() {
    assertBad(
        table("", "", "{'@': 'App', 'function': 7, 'argument': 7}"),
        "nodes[0].function",
        "no node 7");
    assertBad(table("", "", "{'@': 'Tuple', 'items': [-1]}"), "nodes[0].items[0]", "no node -1");
    assertBad(table("", "", "{'@': 'Tuple', 'items': [4294967296]}"), "4294967296");
    assertBad(table("", "", VAR), "nodes[0].name", "no bound name 0");
    assertBad(table("", ""), "root", "no node -1");
  }

  @Test
  void aForwardReferenceOrACycle() {
    assertBad(
        table("", "", "{'@': 'Tuple', 'items': [0]}"), "nodes[0].items[0]", "before it is given");
    assertBad(
        table("", "", "{'@': 'Tuple', 'items': [1]}", LIT, "{'@': 'Tuple', 'items': [1, 0]}"),
        "nodes[0].items[0] (reached from nodes[2].items[1])",
        "before it is given");
  }

  @Test
  void aWrongTypeOrSort() {
    assertBad(
        table("", "", "{'@': 'Wild'}", "{'@': 'Tuple', 'items': [0]}"), "\"Wild\" is unknown");
    assertBad(table("", "", LIT, "{'@': 'Tuple', 'items': 0}"), "an array for List<Lang>");
    assertBad(table("", "", "{'@': 'Lit', 'value': null}"), "nodes[0].value", "int", "null");
    assertBad(table("", "", "{'@': 'Lit', 'value': [1]}"), "nodes[0].value");
    assertBad(table("", "{'sort': 'Label', 'text': 'l'}", VAR), "bound[0]", "Name<Lang>", "Label");
    assertBad(
        table(
            "",
            "{'sort': 'Label', 'text': 'l'}",
            VAR,
            "{'@': 'Catch', 'scope': {'pattern': {'bound': 0}, 'body': 0}}"),
        "nodes[0].name",
        "has the sort Label");
  }

  @Test
  void noClassIsLoadedByName() {
    assertBad(table("", "", "{'@': 'java.lang.ProcessBuilder'}"), "is unknown");
    assertBad(
        table(
            "",
            "{'sort': 'java.lang.String', 'text': 'x'}",
            "{'@': 'Hide', 'scope': {'pattern': {'bound': 0}, 'body': [null, null]}}"),
        "\"java.lang.String\" is unknown");
  }

  @Test
  void aBoundNameOutOfScope() {
    assertBad(table("", X_ENTRY, VAR), "\"x\" (bound[0])", "outside");
    // The node is in scope where it is first met.
    assertBad(table("", X_ENTRY, VAR, lambda(0), "{'@': 'Tuple', 'items': [1, 0]}"), "outside");
    assertBad(
        table("", X_ENTRY, VAR, "{'@': 'Note', 'note': {'value': 0}}"),
        "\"x\" (bound[0])",
        "outside");
    assertBad(
        table(
            "",
            X_ENTRY,
            VAR,
            "{'@': 'Let', 'scope': {'pattern': [{'bound': 0}, {'term': 0}], 'body': 0}}"),
        "nodes[1].scope",
        "does not see");
    String quoted =
        table(
            "",
            X_ENTRY,
            VAR,
            "{'@': 'Quoted', 'code': 0, 'rest': 0}",
            "{'pattern': {'bound': 0}, 'body': 1}");
    assertRefused(
        () ->
            JSON.readValue(
                quoted.replace('\'', '"'),
                new TypeReference<Bind<Name<Lang>, RoundTripTest.Quoted>>() {}),
        "no binder reaches",
        "Quoted.code");
  }

  @Test
  void aBadPattern() {
    String one = "{'@': 'One', 'name': {'bound': 0}}";
    assertBad(
        table(
            "",
            X_ENTRY,
            one,
            "{'@': 'Two', 'left': 0, 'right': 0}",
            "{'@': 'Match', 'scope': {'pattern': 1, 'body': %s}}".formatted(LIT)),
        "nodes[2].scope",
        "twice");
    assertBad(
        table(
            "",
            X_ENTRY,
            VAR,
            "{'@': 'Scheme', 'scope': {'names': [{'bound': 0}, {'bound': 0}], 'keepsUnused': true, 'body': 0}}"),
        "twice");
    assertBad(
        table(X_ENTRY, "", LIT, "{'@': 'Lam', 'scope': {'pattern': {'free': 0}, 'body': 0}}"),
        "which is free");
    assertBad(
        table("", X_ENTRY, "{'@': 'Lam', 'scope': {'pattern': {'bound': 0}, 'body': null}}"),
        "null for the body");
  }

  @Test
  void somethingGivenTwiceOrNeverUsed() {
    assertBad(table("", "", "{'@': 'Lit', 'value': 1, 'value': 2}"), "\"value\"", "twice");
    assertBad(table("", "", "{'@': 'Lit', '@': 'Var', 'value': 1}"), "\"@\"", "twice");
    assertBad(table("", "", LIT, LIT, "{'@': 'Bag', 'items': [0, 1]}"), "nodes[2].items", "twice");
    assertBad(table("", "", LIT, "{'@': 'Fields', 'fields': [['a', 0], ['a', 0]]}"), "twice");
    assertBad(table("", "", LIT, LIT), "Nothing uses nodes[0]");
    assertBad(table(X_ENTRY, "", LIT), "Nothing uses the name free[0]");
  }

  @Test
  void aBadContainerOrName() {
    assertBad(table("", "", LIT, "{'@': 'Fields', 'fields': [['a', 0, 0]]}"), "two parts");
    assertBad(table("", "", "{'@': 'Fields', 'fields': [null]}"), "null for an entry");
    assertBad(
        table("", "", "{'@': 'ValueVar', 'name': null, 'annotation': [null]}"), "an Optional");
    assertBad(
        table("{'sort': 'Lang', 'text': 'x', 'fresh': 'AB'}", "", VAR.replace("bound", "free")),
        "free[0]",
        "32 hexadecimal digits");
    assertBad(table("", X_ENTRY, "{'@': 'Var', 'name': 0}"), "Expected a name");
  }

  @Test
  void whatAnAdapterThrowsIsPlaced() {
    assertBad(table("", "", "{'@': 'Blocked', 'block': []}"), "nodes[0].block", "NullPointer");
  }
}
