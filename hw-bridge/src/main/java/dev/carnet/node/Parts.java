package dev.carnet.node;

import dev.carnet.device.Capacity;
import dev.carnet.device.Device;

/** Builds a node's parts, and hands each those that it works with. */
final class Parts {
    /** The request in hand. */
    final long[] message = new long[Frames.MAX_WORDS];

    final Store store = new Store();
    final Instruments instruments;
    final Reports reports;
    final Tape tape;
    final Executions executions;
    final Assists assists;
    final OrderDesk orders;
    final RareRequests rareRequests;
    final Queries queries;
    final ControlDesk control;
    final LookAhead lookAhead;
    final ImpliedQuotes impliedQuotes;
    final Snapshot snapshot;

    Parts(Device hardware, Outlet outlet, Counters counters) {
        Capacity capacity = hardware.capacity();
        Primitives device = new Primitives(hardware);
        instruments = new Instruments(capacity.instruments());
        LiveOrders live = new LiveOrders(capacity.slots());
        Diaries diaries = new Diaries(instruments);
        reports = new Reports(outlet, live, diaries);
        tape = new Tape(outlet);
        Liquidations liquidations = new Liquidations(instruments, live, device);
        Trades trades = new Trades(live, reports, tape, liquidations);
        Firms firms = new Firms(capacity.firms(), device);
        Parked parked = new Parked(capacity.slots(), live, device);
        CrossTags tags = new CrossTags(live);

        Implieds implieds = new Implieds(capacity.instruments(), live, parked, device);
        Strategies strategies = new Strategies(instruments, implieds, device);
        ImpliedMatcher matcher =
                new ImpliedMatcher(instruments, implieds, live, firms, parked, trades, device, reports);
        impliedQuotes = new ImpliedQuotes(capacity.instruments(), instruments, implieds);
        executions =
                new Executions(hardware, instruments, live, parked, tags, implieds, matcher, trades, reports, message);
        AuctionPrice price = new AuctionPrice(capacity, device);
        Auction auction = new Auction(price, live, parked, executions, trades, device, reports);
        assists = new Assists(instruments, parked, price, executions, matcher, device, reports);
        States states = new States(instruments, auction, assists, parked, implieds, device, reports);
        Sweep sweep = new Sweep(instruments, live, executions);

        lookAhead = new LookAhead(instruments, live, hardware);
        orders = new OrderDesk(
                instruments, live, parked, tags, implieds, liquidations, executions, device, reports, counters);
        queries = new Queries(instruments, live, parked, implieds, sweep, device, reports, outlet);
        rareRequests = new RareRequests(
                instruments,
                orders,
                new QuoteDesk(instruments, firms, live, states, sweep, orders, assists, reports),
                new PrearrangedDesk(live, tags, implieds, orders, trades, device, reports),
                new CommittedDesk(
                        instruments, firms, live, parked, implieds, liquidations, orders, trades, device, reports),
                new MassCancels(instruments, live, states, sweep, reports),
                queries,
                new Inbox(firms, store, reports, outlet));

        Settings settings = new Settings(
                instruments,
                firms,
                live,
                states,
                strategies,
                implieds,
                tags,
                tape,
                diaries,
                liquidations,
                sweep,
                reports,
                counters);
        Bookings bookings = new Bookings(instruments, trades, reports, outlet);
        control = new ControlDesk(
                capacity.firms(), instruments, settings, assists, bookings, store, queries, reports, counters);
        SavedBooks books = new SavedBooks(instruments, live, parked, device);
        SavedSettings saved = new SavedSettings(instruments, firms, states, strategies, parked, tags, counters);
        snapshot = new Snapshot(saved, books, store, control, reports, trades, live, tags, tape, diaries, liquidations);
    }
}
