package dev.carnet.client;

import dev.carnet.sbe.session.LoggedOnDecoder;
import dev.carnet.sbe.session.LoggedOutDecoder;
import io.aeron.logbuffer.FragmentHandler;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** How a session reaches its venue: by one {@link Wire}, or by one after another. It never waits. */
interface Link extends Unconfirmed.Outlet, AutoCloseable {
    /** Reads replies, and sends what is due. */
    int poll(FragmentHandler handler, int limit);

    /** Says whether a frame went, after all that was taken before it. It is never sent again. */
    @Override
    boolean offer(DirectBuffer buffer, int offset, int length);

    /** Says whether a request was taken, to reach the venue once. */
    default boolean offerRequest(DirectBuffer buffer, int offset, int length) {
        return offer(buffer, offset, length);
    }

    void onLoggedOn(LoggedOnDecoder event);

    void onLoggedOut(LoggedOutDecoder event);

    /** The log has every request up to this number that it ever will. */
    default void onConfirmed(long number) {}

    default void onRefused(long number) {}

    /** Null until it is over for good. */
    @Nullable
    SessionEndedException end();

    /** Where it leads now. */
    String channel();

    @Override
    void close();
}
