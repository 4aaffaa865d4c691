/**
 * Syntax with binders: alpha-equivalence, free names and capture-avoiding substitution for records
 * and sealed interfaces.
 *
 * <h2>Declare the syntax</h2>
 *
 * <p>Put {@code dev.unbound:unbound-processor} on the annotation processor path, and write:
 *
 * <pre>
 * &#64;Syntax
 * sealed interface Expr {
 *   &#64;Variable
 *   record Var(Name&lt;Expr&gt; name) implements Expr {}
 *
 *   record Lam(Bind&lt;Name&lt;Expr&gt;, Expr&gt; scope) implements Expr {}
 *
 *   record App(Expr function, Expr argument) implements Expr {}
 * }
 * </pre>
 *
 * <p>A {@link Name} stands for a term of its sort, a {@link Bind} binds names in a body, and {@link
 * Variable} marks the case that substitution replaces.
 *
 * <h2>Build and open binders</h2>
 *
 * <pre>{@code
 * Name<Expr> x = Name.of(Expr.class, "x");
 * Name<Expr> y = Name.of(Expr.class, "y");
 * Lam identity = new Lam(Bind.of(x, new Var(x)));
 *
 * boolean same = identity.equals(new Lam(Bind.of(y, new Var(y)))); // true
 * Opened<Name<Expr>, Expr> opened = identity.scope().unbind(); // a fresh name and the body
 * }</pre>
 *
 * <p>{@code equals} and {@code hashCode} ignore the names of binders. The only way into a binder
 * gives it fresh names, so nothing is ever captured, and your code sees no indices.
 *
 * <h2>Compute</h2>
 *
 * <pre>{@code
 * static Expr weakHead(Expr term) {
 *   if (term instanceof App app && weakHead(app.function()) instanceof Lam lam) {
 *     return weakHead(Terms.instantiate(lam.scope(), app.argument()));
 *   }
 *   return term;
 * }
 * }</pre>
 *
 * <p>{@link Terms} also has free names, substitution, renaming, an order and rewriting. {@link
 * NameScope} spells names apart for a printer.
 *
 * <h2>Bind more than one name</h2>
 *
 * <p>The first half of a {@code Bind} is a {@linkplain Patterns pattern}. Where {@code Def} is a
 * {@code @Syntax} record of a name and an {@code Embed<Expr>}:
 *
 * <ul>
 *   <li>{@code Bind<List<Def>, Expr>} is a parallel {@code let}: see {@link Embed}.
 *   <li>{@code Bind<Telescope<Def>, Expr>} is {@code let*}: see {@link Telescope} and {@link
 *       Rebind}.
 *   <li>{@code Bind<Rec<List<Def>>, Expr>} is {@code letrec}: see {@link Rec}, {@link Shift} and
 *       {@link TRec}.
 *   <li>{@code SetBind<Name<Type>, Type>} is a type scheme: see {@link SetBind}.
 * </ul>
 *
 * <p>Keep positions in an {@link Ignore}, mark foreign data {@link Opaque}, and give other
 * containers an {@link Adapter}. Every value here is immutable and safe to share between threads.
 */
@NullMarked
package dev.unbound;

import org.jspecify.annotations.NullMarked;
