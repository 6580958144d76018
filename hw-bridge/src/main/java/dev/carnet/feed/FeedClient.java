package dev.carnet.feed;

import dev.carnet.client.NodeUnavailableException;
import dev.carnet.sbe.feed.HeartbeatDecoder;
import dev.carnet.transport.Channels;
import io.aeron.Aeron;
import io.aeron.ChannelUri;
import io.aeron.CommonContext;
import io.aeron.Subscription;
import io.aeron.logbuffer.FragmentHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the public feed and keeps its books. It recovers by itself, from a snapshot, on joining and after any loss,
 * and the books are then new objects. One thread uses it.
 */
public final class FeedClient implements AutoCloseable {
    private static final long SILENCE_NS = TimeUnit.SECONDS.toNanos(2);
    private static final long MEMBER_SILENCE_NS = TimeUnit.SECONDS.toNanos(1);
    private static final int MEMBER_PORT_OFFSET = 1;
    private static final int FRAMES_A_POLL = 256;

    private final Envelope envelope = new Envelope();
    private final FragmentHandler onLive = (buffer, offset, length, header) -> onLive(buffer, offset, length);
    private final Aeron aeron;
    private final List<String> channels;
    private final long silenceNs;
    private final FeedListener listener;
    private int source;
    private Subscription live;
    private @Nullable Subscription snapshots;
    private @Nullable Recovery recovery;
    private Market market = new Market();
    private boolean current;
    private int epoch;
    private long sequence;
    private long heardNs;

    private FeedClient(Aeron aeron, List<String> channels, FeedListener listener) {
        this.aeron = aeron;
        this.channels = channels;
        silenceNs = channels.size() > 1 ? MEMBER_SILENCE_NS : SILENCE_NS;
        this.listener = listener;
        live = subscribe(Feed.LIVE_STREAM);
        heardNs = aeron.context().nanoClock().nanoTime();
    }

    /**
     * Returns at once, even with no venue there. The channel is {@link Feed#IPC}, one from {@link #udp}, or {@code
     * cluster:HOST:PORT,HOST:PORT,...}, whose members it reads one at a time, moving on from one that falls silent.
     */
    public static FeedClient connect(Aeron aeron, String channel, FeedListener listener) {
        List<String> channels = channel.startsWith(Channels.CLUSTER) ? members(channel) : List.of(channel);
        return new FeedClient(
                aeron, channels.stream().map(FeedClient::untethered).toList(), listener);
    }

    /** The channel to a feed at a {@code host:port}, for a reader that the venue can reach at the host given. */
    public static String udp(String feedAddress, String readerHost) {
        return Channels.UDP + readerHost + ":0|control=" + feedAddress + "|control-mode=dynamic";
    }

    /** Reads some of what has arrived, and says how much. */
    public int poll() {
        int frames = live.poll(onLive, FRAMES_A_POLL);
        long nowNs = aeron.context().nanoClock().nanoTime();
        if (frames > 0) {
            heardNs = nowNs;
        } else if (nowNs - heardNs > silenceNs || (epoch != 0 && live.hasNoImages())) {
            heardNs = nowNs;
            rejoin();
        }
        return recovery == null ? frames : frames + recover(recovery);
    }

    /** Whether the books are exact up to {@link #sequence}. If not, they are as they last were. */
    public boolean isCurrent() {
        return current;
    }

    /** The number of the last live message. */
    public long sequence() {
        return sequence;
    }

    public List<PublicBook> books() {
        return List.copyOf(market.books());
    }

    public Optional<PublicBook> book(int instrument) {
        return market.find(instrument);
    }

    /** Looks through every book. */
    public Optional<PublicBook> book(String symbol) {
        return market.books().stream()
                .filter(book -> book.listing()
                        .filter(listing -> listing.symbol().equalsIgnoreCase(symbol))
                        .isPresent())
                .findFirst();
    }

    @Override
    public void close() {
        CloseHelper.closeAll(live, snapshots);
    }

    /** One member out of reach is no reason to read none. */
    private static List<String> members(String cluster) {
        List<String> channels = new ArrayList<>();
        String cause = "";
        for (String member : Channels.members(cluster, MEMBER_PORT_OFFSET)) {
            try {
                channels.add(udp(member, Channels.localHost(member)));
            } catch (IOException e) {
                cause = "" + e.getMessage();
            }
        }
        if (channels.isEmpty()) {
            throw new NodeUnavailableException("cannot reach any member of " + cluster + ": " + cause);
        }
        return channels;
    }

    /** Aeron drops an untethered reader that falls behind, where it would wait for any other. */
    private static String untethered(String channel) {
        ChannelUri uri = ChannelUri.parse(channel);
        uri.put(CommonContext.TETHER_PARAM_NAME, "false");
        return uri.toString();
    }

    private Subscription subscribe(int stream) {
        return aeron.addSubscription(channels.get(source), stream);
    }

    private void onLive(DirectBuffer buffer, int offset, int length) {
        if (!envelope.wrap(buffer, offset, length)) {
            return;
        }
        boolean heartbeat = envelope.templateId() == HeartbeatDecoder.TEMPLATE_ID;
        boolean follows = envelope.epoch() == epoch && envelope.sequence() == sequence + (heartbeat ? 0 : 1);
        epoch = envelope.epoch();
        sequence = envelope.sequence();
        if (!follows || (recovery != null && !heartbeat && !recovery.keep(buffer, offset, length))) {
            recovery = new Recovery(epoch, sequence);
            lose();
        } else if (current) {
            market.apply(buffer, offset, listener);
        }
    }

    private int recover(Recovery attempt) {
        if (snapshots == null) {
            snapshots = subscribe(Feed.SNAPSHOT_STREAM);
        }
        int frames = snapshots.poll(
                (buffer, offset, length, header) -> attempt.onSnapshotFrame(buffer, offset, length), FRAMES_A_POLL);
        Market recovered = attempt.finish(sequence);
        if (recovered != null) {
            market = recovered;
            endRecovery();
            current = true;
            listener.onCurrent();
        }
        return frames;
    }

    /** A reader that has been cut off, or is too far behind to be sent what it lacks, hears nothing until it joins again. */
    private void rejoin() {
        endRecovery();
        live.close();
        source = (source + 1) % channels.size();
        live = subscribe(Feed.LIVE_STREAM);
        epoch = 0;
        lose();
    }

    private void endRecovery() {
        CloseHelper.close(snapshots);
        snapshots = null;
        recovery = null;
    }

    private void lose() {
        if (current) {
            current = false;
            listener.onLost();
        }
    }
}
