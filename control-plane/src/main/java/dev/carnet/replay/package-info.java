/**
 * {@code carnet replay}: another exchange's orders, run through the engine.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.replay;
