package dev.carnet.sim;

import static dev.carnet.sbe.ReasonCode.BAD_SETTING;
import static dev.carnet.sbe.ReasonCode.NONE;
import static dev.carnet.sbe.ReasonCode.UNKNOWN_TEMPLATE;

import dev.carnet.device.Beats;
import dev.carnet.device.Capacity;
import dev.carnet.device.Device;
import dev.carnet.device.EventSink;
import dev.carnet.device.Pacing;
import dev.carnet.sbe.device.AmendWords;
import dev.carnet.sbe.device.CancelWords;
import dev.carnet.sbe.device.EnterWords;
import dev.carnet.sbe.device.FillWords;
import dev.carnet.sbe.device.InsertWords;
import dev.carnet.sbe.device.ReadLevelWords;
import dev.carnet.sbe.device.ReadOrderWords;
import dev.carnet.sbe.device.ReleaseWords;
import dev.carnet.sbe.device.RemoveWords;
import dev.carnet.sbe.device.ResumeWords;
import dev.carnet.sbe.device.WriteFirmWords;
import dev.carnet.sbe.device.WriteInstrumentWords;
import dev.carnet.sbe.device.WriteTrapsWords;

/** The device in pure Java, as docs/device.md describes it. It takes all its memory when it is made. */
public final class SimDevice implements Device {
    private final Capacity capacity;
    private final Clock clock;
    private final Port port;
    private final Tables tables;
    private final Orders orders;
    private final Pages pages;
    private final Entry entry;
    private final Amendment amendment;
    private final Primitives primitives;
    private final Fetcher fetcher;

    /** A device whose commands come as soon as it can take them, and whose events are taken at once. */
    public SimDevice(Capacity capacity) {
        this(capacity, new Clock());
    }

    /** A device whose ports follow a pattern, and whose states a probe follows. */
    public SimDevice(Capacity capacity, Pacing pacing, Probe probe) {
        this(capacity, new PacedClock(pacing, probe));
    }

    private SimDevice(Capacity capacity, Clock clock) {
        this.capacity = capacity;
        this.clock = clock;
        port = new Port(clock);
        tables = new Tables(capacity);
        int[] cells = Cells.allocate(capacity);
        orders = new Orders(capacity, cells);
        pages = new Pages(capacity, cells, clock);
        Books books = new Books(orders, pages, clock);
        Checks checks = new Checks(tables, pages);
        Matcher matcher = new Matcher(tables, orders, pages, books, clock, port);
        entry = new Entry(tables, orders, pages, books, checks, matcher, port);
        amendment = new Amendment(tables, orders, pages, books, checks, matcher, clock, port);
        fetcher = new Fetcher(tables, orders, pages);
        primitives = new Primitives(tables, orders, pages, books, matcher, clock, port);
    }

    @Override
    public Capacity capacity() {
        return capacity;
    }

    /** The orders in the pool, parked ones included. */
    public int liveOrders() {
        return orders.live();
    }

    /** The ladder pages that hold orders. */
    public int usedPages() {
        return pages.used();
    }

    @Override
    public void execute(long[] command, EventSink sink) {
        port.connect(sink);
        clock.check();
        long header = command[0];
        int reason;
        if (header == AmendWords.HEADER) {
            reason = amendment.amend(command);
        } else if (header == EnterWords.HEADER) {
            reason = entry.enter(command);
        } else if (header == CancelWords.HEADER) {
            reason = amendment.cancel(command);
        } else {
            reason = serveHost(command);
        }
        if (reason != NONE) {
            port.rejected(reason);
        }
        if (clock instanceof PacedClock paced) {
            paced.finish();
        }
    }

    @Override
    public void expect(int[] slots, int count) {
        orders.fetch(slots, count);
    }

    @Override
    public void expect(int[] instruments, int[] sides, int[] prices, int count) {
        fetcher.fetch(instruments, sides, prices, count);
    }

    @Override
    public void close() {}

    private int serveHost(long[] command) {
        if (!Beats.isOfDeviceSchema(command)) {
            return UNKNOWN_TEMPLATE;
        }
        return switch (Beats.templateId(command)) {
            case ReadLevelWords.TEMPLATE_ID -> primitives.readLevel(command);
            case ReadOrderWords.TEMPLATE_ID -> primitives.readOrder(command);
            case FillWords.TEMPLATE_ID -> primitives.fill(command);
            case RemoveWords.TEMPLATE_ID -> primitives.remove(command);
            case InsertWords.TEMPLATE_ID -> primitives.insert(command);
            case ReleaseWords.TEMPLATE_ID -> entry.release(command);
            case ResumeWords.TEMPLATE_ID -> resume();
            case WriteInstrumentWords.TEMPLATE_ID -> writeInstrument(command);
            case WriteTrapsWords.TEMPLATE_ID -> writeTraps(command);
            case WriteFirmWords.TEMPLATE_ID -> writeFirm(command);
            default -> UNKNOWN_TEMPLATE;
        };
    }

    private int resume() {
        port.resume();
        return done();
    }

    private int writeInstrument(long[] command) {
        int instrument = WriteInstrumentWords.instrument(command);
        if (!tables.hasRow(instrument)) {
            return BAD_SETTING;
        }
        tables.row(instrument).write(command);
        return done();
    }

    private int writeTraps(long[] command) {
        int instrument = WriteTrapsWords.instrument(command);
        if (!tables.hasRow(instrument)) {
            return BAD_SETTING;
        }
        tables.row(instrument).writeTraps(command);
        return done();
    }

    private int writeFirm(long[] command) {
        if (!tables.hasFirm(WriteFirmWords.firm(command))) {
            return BAD_SETTING;
        }
        tables.writeFirm(command);
        return done();
    }

    private int done() {
        port.done();
        return NONE;
    }
}
