/**
 * The public feed: its publisher in the node, and its client.
 *
 * <p>API: {@link FeedClient}, {@link FeedListener} and {@link PublicBook}. The rest may change in any release.
 */
package dev.carnet.feed;
