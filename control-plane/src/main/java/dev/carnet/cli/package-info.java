/**
 * The {@code carnet} command, and the options that its subcommands share.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.cli;
