/**
 * The control plane of one node, and the core of the command language.
 *
 * <p>{@link Verbs} parses a line into a {@link Command}. {@link Venue} runs it: the command stages settings for the
 * node and values for the {@link Store}, and one commit applies both or neither. {@code Revision} compiles limits,
 * {@code Schedule} keeps the clock, {@code Translator} turns the node's messages into each {@link Event}, and {@code
 * Restart} builds all of this again from the store. {@link LiveVenue} gives a venue a thread. Other packages add their
 * verbs and their work as an {@link Extension}.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.venue;
