/**
 * How a binder is stored, opened and closed.
 *
 * <p>A binder is {@link dev.unbound.internal.binder.Given} until it is first used, and from then on
 * a {@link dev.unbound.internal.binder.Closure}: a template, which is a term over slots and has no
 * other names, and an entry for each free slot. These must stay true:
 *
 * <ul>
 *   <li>A slot never leaves its template, so nothing is ever shifted.
 *   <li>Opening and closing touch one layer. They reach an inner binder only through its entries.
 *   <li>A closure has entries for just the slots that its template uses, so it keeps no dead value.
 *   <li>A binder's state changes only to an equivalent one that is settled, so races are harmless.
 * </ul>
 */
@NullMarked
package dev.unbound.internal.binder;

import org.jspecify.annotations.NullMarked;
