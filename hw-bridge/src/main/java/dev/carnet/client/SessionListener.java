package dev.carnet.client;

import dev.carnet.sbe.session.RequestRefusedDecoder;
import org.agrona.DirectBuffer;

/** Hears a session's events. */
public interface SessionListener extends NodeListener {
    /** The gateway kept a request from the node. This can come before the reports on earlier requests. */
    default void onRequestRefused(RequestRefusedDecoder event) {}

    /** The refusal of a labelled request, whose label is the {@link Session#LABEL_BYTES} from the offset. */
    default void onLabelRefused(DirectBuffer buffer, int offset, RequestRefusedDecoder event) {
        onRequestRefused(event);
    }

    /** A report: the node has taken the request whose label starts at the offset, and any reports on it come next. */
    default void onLabelled(DirectBuffer buffer, int offset) {}

    /**
     * The session has logged on again, after its cluster's leader changed or was out of reach. The reports that it missed
     * come next. Answers that have no number, as to a query of orders, may have been lost: ask again.
     */
    default void onMoved(String channel) {}

    /** Every numbered report, after its own method: the whole message from its header, as {@link EventReader} takes it. */
    default void onReport(long number, DirectBuffer buffer, int offset, int length) {}
}
