package dev.unbound;

import java.util.List;

/** Every pattern combinator, nested in any way. */
@Syntax
sealed interface Pat {
  record Binder(Name<?> name) implements Pat {}

  record Inside(Embed<Expr> term) implements Pat {}

  record Outside(Shift<Embed<Expr>> term) implements Pat {}

  record FarOutside(Shift<Shift<Embed<Expr>>> term) implements Pat {}

  record Hint(Ignore<Expr> term) implements Pat {}

  record Many(List<Pat> parts) implements Pat {}

  record Two(Pair<Pat, Pat> parts) implements Pat {}

  record Then(Rebind<Pat, Pat> parts) implements Pat {}

  record Steps(Telescope<Pat> parts) implements Pat {}

  record Loop(Rec<Pat> part) implements Pat {}

  record Either(Alt<Pat> choices) implements Pat {}
}
