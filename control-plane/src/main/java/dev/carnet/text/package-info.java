/**
 * Words, numbers, addresses and files as users write them, and JSON.
 *
 * <p>Not API: it may change in any release.
 */
package dev.carnet.text;
