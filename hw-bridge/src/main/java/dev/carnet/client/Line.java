package dev.carnet.client;

import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import java.io.IOException;
import org.agrona.CloseHelper;

/** A session's two Aeron streams. Replies come with the Aeron session id of the requests, and so to no other client. */
record Line(ExclusivePublication requests, Subscription replies, int replyPort) implements AutoCloseable {
    static Line open(Aeron aeron, String channel, int replyPort) {
        ChannelUri venue = ChannelUri.parse(channel);
        if (!venue.containsKey(CommonContext.TERM_LENGTH_PARAM_NAME)) {
            venue.put(CommonContext.TERM_LENGTH_PARAM_NAME, "512k");
        }
        String media = venue.isIpc() ? "aeron:ipc?" : Channels.UDP + localHost(venue) + ":" + replyPort + "|";
        ExclusivePublication requests = aeron.addExclusivePublication(venue.toString(), Logon.REQUEST_STREAM_ID);
        Subscription replies = null;
        try {
            replies = aeron.addSubscription(media + "session-id=" + requests.sessionId(), Logon.REPLY_STREAM_ID);
            return new Line(requests, replies, venue.isIpc() ? 0 : port(endpoint(Channels.bound(replies))));
        } catch (RuntimeException e) {
            CloseHelper.quietCloseAll(requests, replies);
            throw e;
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(requests, replies);
    }

    private static String localHost(ChannelUri venue) {
        String endpoint = endpoint(venue.toString());
        try {
            return Channels.localHost(endpoint);
        } catch (IOException e) {
            throw new NodeUnavailableException("cannot reach " + endpoint + ": " + e.getMessage(), e);
        }
    }

    private static String endpoint(String channel) {
        String endpoint = ChannelUri.parse(channel).get(CommonContext.ENDPOINT_PARAM_NAME, "");
        if (!endpoint.matches(".+:\\d{1,5}")) {
            throw new IllegalArgumentException("a UDP channel needs endpoint=HOST:PORT, unlike " + channel);
        }
        return endpoint;
    }

    private static int port(String endpoint) {
        return Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
    }
}
