package refused;

import dev.unbound.*;
import java.util.*;
import refused.Good.*;

class TermsInPatterns {
  @Syntax record Direct(Bind<Bind<Name<Expr>, Expr>, Expr> b) {} // [BindInPattern] Embed
  @Syntax record Swapped(Bind<Expr, Name<Expr>> b) {} // [BindInPattern] Lam.scope holds Bind<
  @Syntax record InRec(Rec<List<Expr>> r) {} // [BindInPattern] InRec.r holds Expr in a pattern
  @Syntax record InTRec(TRec<TRec<Def>> r) {} // [BindInPattern]
  @Syntax record Unordered(Bind<SetBind<Name<Expr>, Expr>, Expr> b) {} // [BindInPattern]
  @Syntax record Generic(Abs<Located<Expr>, Expr> abs) {} // [BindInPattern] Generic.abs

  @Syntax
  record ForgotEmbed(Name<Expr> name,
      Expr value) {} // [BindInPattern] ForgotEmbed.value holds Expr
  @Syntax record Let(Bind<List<ForgotEmbed>, Expr> scope) {}
  @Syntax record LetRec(Bind<Rec<List<ForgotEmbed>>, Expr> scope) {}

  @Syntax
  sealed interface Pat {
    record PVar(Name<Expr> name) implements Pat {}
    record PAnn(Pat pat, Embed<Expr> type) implements Pat {}
    record PBad(Pat pat,
        Bind<Name<Expr>, Expr> guard) implements Pat {} // [BindInPattern] Branch.scope uses Pat
    record POr(Set<Pat> choices) implements Pat {} // [UnorderedPattern] POr.choices
  }
  @Syntax record Branch(Bind<Pat, Expr> scope) {}

  @Syntax record InSet(Bind<Set<Name<Expr>>, Expr> b) {} // [UnorderedPattern] SetBind
  @Syntax record InMap(Bind<Map<String, Def>, Expr> b) {} // [UnorderedPattern] Map<String, Def>
  @Syntax record InAlt(Alt<Expr> a) {} // [BindInPattern] InAlt.a holds Expr in a pattern

  @Syntax
  sealed interface Row {
    @Variable record Var(Name<Row> name) implements Row {}
    record Fields(Map<String, Row> fields) implements Row {}
    record Let(Bind<Forgot, Row> scope) implements Row {}
  }
  @Syntax record Forgot(Name<Row> name,
      Row value) {} // [UnorderedPattern] Wrap the term in Embed: Embed<Row>

  @Syntax
  sealed interface Data {
    record Text(String text) implements Data {}
    record Fields(Map<String, Data> fields) implements Data {}
  }
  @Syntax record Entry(Name<Expr> name,
      Data value) {} // [UnorderedPattern] Wrap the term in Embed: Embed<Data>
  @Syntax record Entries(Bind<Entry, Expr> scope) {}

  @Syntax record Shifted(Shift<Name<Expr>> s) {} // [MalformedShift] Shift<Embed<
}
