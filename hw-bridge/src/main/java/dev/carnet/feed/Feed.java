package dev.carnet.feed;

import dev.carnet.device.Device;
import dev.carnet.log.Follower;
import dev.carnet.log.Stream;
import dev.carnet.node.ImpliedQuotes;
import dev.carnet.node.Node;
import dev.carnet.sbe.control.ChangeAppliedWords;
import dev.carnet.sbe.control.ChangeRefusedWords;
import dev.carnet.sbe.control.KeepTapeWords;
import dev.carnet.sbe.feed.NoticeWords;
import dev.carnet.sbe.market.BandsPublishedWords;
import dev.carnet.sbe.market.IndicativePriceWords;
import dev.carnet.sbe.market.LegTradedWords;
import dev.carnet.sbe.market.StateChangedWords;
import dev.carnet.sbe.market.TradedWords;
import dev.carnet.sbe.notices.PricesRestatedWords;
import dev.carnet.sbe.notices.TradeCorrectedWords;
import dev.carnet.session.Notices;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The public feed of one node, on the node's thread. Call {@link #watch}, make the node, {@link #attach} it, recover,
 * and then {@link #open}: until then the feed follows in silence.
 */
public final class Feed implements Follower, AutoCloseable {
    /** The channel for readers that share the venue's media driver. */
    public static final String IPC = CommonContext.IPC_CHANNEL;

    static final int LIVE_STREAM = 3001;
    static final int SNAPSHOT_STREAM = 3002;

    private static final int VERSION = 2;

    /** The state of a node that keeps no tape, whose trades cannot be corrected. */
    private static final int PLAIN_VERSION = 1;

    private final Commits commits = new Commits();
    private final long[] relayed = new long[NoticeWords.WORDS + Notices.MAX_WORDS];
    private final ImpliedQuotes.Listener onImplied = this::imply;
    private Board board = new Board(0);
    private ShownOrders orders = new ShownOrders(0);
    private @Nullable Node node;
    private @Nullable Broadcast broadcast;

    /** The settings of the last commit, which take effect once all its events are out. */
    private List<Commits.Setting> applied = List.of();

    private long appliedNs;

    /** The channel on which any number of readers may ask for the feed at a {@code host:port}. */
    public static String udp(String address) {
        return "aeron:udp?control=" + address + "|control-mode=dynamic|fc=max";
    }

    /** Gives the device to make the node with. */
    public Device watch(Device device) {
        board = new Board(device.capacity().instruments());
        orders = new ShownOrders(device.capacity().slots());
        return new WatchedDevice(device, orders);
    }

    public void attach(Node watched) {
        node = watched;
    }

    /** Starts to publish on a channel. Several channels carry the same messages. */
    public void open(Aeron aeron, String channel) {
        if (broadcast == null) {
            finishCommit();
            for (int instrument = 0; instrument < board.instrumentsUsed(); instrument++) {
                define(instrument);
            }
            broadcast = new Broadcast(aeron);
            board.publishTo(broadcast);
            orders.publishTo(broadcast, node());
        }
        broadcast.add(aeron, channel, board, orders);
    }

    /** Sends the implied prices that have changed, heartbeats and a part of any snapshot, between two inputs. Gives 0 if there was nothing to do. */
    public int doWork() {
        finishCommit();
        if (broadcast == null) {
            return 0;
        }
        node().impliedQuotes().drain(onImplied);
        return broadcast.doWork();
    }

    /** The number of the last live message, which a reader that has caught up has too. */
    public long sequence() {
        return broadcast == null ? 0 : broadcast.sequence();
    }

    @Override
    public String name() {
        return "feed";
    }

    @Override
    public void onInput(Stream stream, int session, DirectBuffer buffer, int offset, int length) {
        finishCommit();
        if (stream == Stream.CONTROL) {
            commits.onControlFrame(session, buffer, offset, length);
            if (length >= Long.BYTES && buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN) == KeepTapeWords.HEADER) {
                board.becomeCorrectable();
            }
        }
    }

    /** Of the node's events, only the public ones are read. */
    @Override
    public void publish(long[] event, int count) {
        long header = event[0];
        if (header == TradedWords.HEADER) {
            board.onTrade(event);
        } else if (header == LegTradedWords.HEADER) {
            board.onLeg(event);
        } else if (header == PricesRestatedWords.HEADER) {
            board.onCorrection(event);
        } else if (Notices.isNotice(header)) {
            relay(event, count);
            if (header == TradeCorrectedWords.HEADER && Notices.firm(event) < 0) {
                board.onCorrection(event);
            }
        } else if (header == IndicativePriceWords.HEADER) {
            board.onIndicative(event);
        } else if (header == StateChangedWords.HEADER) {
            board.onState(event);
        } else if (header == BandsPublishedWords.HEADER) {
            int instrument = BandsPublishedWords.instrument(event);
            boolean listing = !board.lists(instrument);
            board.onBands(event);
            if (listing && broadcast != null) {
                define(instrument);
            }
        } else if (header == ChangeAppliedWords.HEADER) {
            applied = commits.take();
            appliedNs = ChangeAppliedWords.time(event);
        } else if (header == ChangeRefusedWords.HEADER) {
            commits.take();
        }
    }

    /** The books are not saved: the node loads them through the watched device. */
    @Override
    public void save(DataOutput out) throws IOException {
        finishCommit();
        out.writeInt(board.isCorrectable() ? VERSION : PLAIN_VERSION);
        board.save(out);
        commits.save(out);
    }

    @Override
    public void load(DataInput in) throws IOException {
        int version = in.readInt();
        if (version == VERSION) {
            board.becomeCorrectable();
        } else if (version != PLAIN_VERSION) {
            throw new IOException("the feed's state is of version " + version + ", and this release reads " + VERSION);
        }
        board.load(in);
        commits.load(in);
    }

    @Override
    public void close() {
        CloseHelper.close(broadcast);
    }

    private void imply(int instrument, int side, long price, long shown) {
        board.imply(instrument, side, price, shown, node().timeNs());
    }

    private void relay(long[] notice, int count) {
        if (broadcast != null && Notices.firm(notice) < 0) {
            NoticeWords.write(relayed, 0, 0, Notices.instrument(notice));
            System.arraycopy(notice, 0, relayed, NoticeWords.WORDS, count);
            // The node's own number would tell how many private requests there have been.
            relayed[NoticeWords.WORDS + Notices.SEQUENCE_WORD] = 0;
            broadcast.send(relayed, NoticeWords.WORDS + count);
        }
    }

    private void finishCommit() {
        if (applied.isEmpty()) {
            return;
        }
        for (Commits.Setting setting : applied) {
            if (setting.endedDay() != Commits.NO_DAY) {
                board.endDay(setting.instrument(), setting.endedDay(), appliedNs);
            } else if (broadcast != null) {
                define(setting.instrument());
            }
        }
        applied = List.of();
    }

    private void define(int instrument) {
        if (board.lists(instrument)) {
            board.define(instrument, Definitions.read(node(), instrument));
        }
    }

    private Node node() {
        return Objects.requireNonNull(node, "the feed has no node attached");
    }
}
