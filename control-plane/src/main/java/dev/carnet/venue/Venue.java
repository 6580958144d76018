package dev.carnet.venue;

import static java.util.Objects.requireNonNull;

import dev.carnet.client.ControlWriter;
import dev.carnet.client.NodeLink;
import dev.carnet.client.NodeListener;
import dev.carnet.client.OrderWriter;
import dev.carnet.operators.Operator;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Rulebook;
import dev.carnet.rules.TradingDay;
import dev.carnet.trades.Tape;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The control plane of one node: it runs commands there, and gives a sink the events that they cause. All that it knows
 * is in the node's store or follows from it, so a new one can take over at any time. One thread uses it.
 */
public final class Venue implements AutoCloseable {
    private final Store store = new Store();
    private final Listings listings = new Listings(store);
    private final Firms firms = new Firms(this);
    private final Labels labels = new Labels(this);
    private final Underlyings underlyings = new Underlyings(this, store);
    private final Halts halts = new Halts(listings, store);
    private final Sessions sessions = new Sessions(this);
    private final Turns turns = new Turns(this);
    private final TapeReader tapeReader = new TapeReader(this);
    private final Aftermath aftermath = new Aftermath(this);
    private final Marks marks = new Marks(this);
    private final Inbox inbox = new Inbox(this);
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final Optional<Host> host;
    private final Sink sink;
    private final NodeEvents events;
    private final NodeLink node;
    private final Answers answers;
    private final Commits commits;
    private final Schedule schedule;
    private Rulebook rules;
    private TradingCalendar calendar;

    /** Hears each event, and whether it is the node's, which any firm's session may have caused. */
    interface Sink {
        void accept(Event event, boolean fromNode);
    }

    /**
     * Takes charge of a node on a simulated clock: a new one at 00:00 on the first day, and any other as it stands.
     *
     * @param rules those of a new node
     */
    public Venue(
            Rulebook rules,
            TradingDay firstDay,
            Function<NodeListener, ? extends NodeLink> connect,
            Consumer<Event> sink) {
        this(rules, Optional.of(firstDay), Optional.empty(), connect, (event, fromNode) -> sink.accept(event));
    }

    /** Takes charge of a live node, which has the clock. */
    Venue(Rulebook rules, Host host, Sink sink) {
        this(rules, Optional.empty(), Optional.of(host), host::connect, sink);
    }

    private Venue(
            Rulebook given,
            Optional<TradingDay> firstDay,
            Optional<Host> host,
            Function<NodeListener, ? extends NodeLink> connect,
            Sink sink) {
        this.sink = sink;
        this.host = host;
        events = new NodeEvents(this);
        node = connect.apply(events);
        answers = new Answers(node, events);
        commits = new Commits(this, node, events);
        try {
            answers.store("").forEach(store::load);
            rules = given;
            for (Extension extension : Verbs.EXTENSIONS) {
                rules = extension.rules(store, rules);
            }
            calendar = new TradingCalendar(rules.catalogue(), store);
            schedule = new Schedule(this);
            Restart.run(this, firstDay);
        } catch (RuntimeException e) {
            node.close();
            throw e;
        }
    }

    /** Advances the clock within the day, firing the timers due by then. An earlier time leaves it as it is. */
    public void advanceTo(LocalTime time) {
        schedule.advanceTo(time);
    }

    /** Runs a command that no operator's text spelled. */
    public void run(Command command) {
        run(Operator.ADMIN, Request.of(command));
    }

    /**
     * Runs a request, and returns once the sink has had all its events. A command or a timer may run another, which no
     * extension then intercepts. The caller has checked the operator's role.
     *
     * @return false if the control plane refused it
     */
    public boolean run(Operator who, Request what) {
        return turns.run(who, what);
    }

    /** Who gave the request that is running. */
    public Operator operator() {
        return turns.operator();
    }

    public Request request() {
        return turns.request();
    }

    public Rulebook rules() {
        return rules;
    }

    public Store store() {
        return store;
    }

    public Instant now() {
        return schedule.now();
    }

    public LocalDate today() {
        return schedule.today();
    }

    /** The trades of today and of the trading day before. After an absence it may be ahead of {@link #now}. */
    public Tape tape() {
        return tapeReader.tape();
    }

    /** The place on the tape of the first record of which extensions have yet to hear. */
    public long tapeFollowed() {
        return tapeReader.told();
    }

    /** Brings the tape up to the node's, and does what follows from its trades. Nothing may be staged. */
    public void readTrades() {
        tapeReader.read();
        followTrades();
    }

    /** An extension's state in this venue. It is made, from the store, when first asked for after each start. */
    public <T> T part(Class<T> type, Function<Venue, T> restore) {
        if (!parts.containsKey(type)) {
            parts.put(type, restore.apply(this));
        }
        return type.cast(requireNonNull(parts.get(type)));
    }

    /**
     * Runs a task once the clock reaches a time; those of one time, in the order of their packages' names. A restart
     * forgets it: see {@link Extension#started}.
     */
    public void at(Instant time, Runnable task) {
        schedule.at(time, task.getClass().getPackageName(), () -> turns.take(Operator.ADMIN, Turns.NO_REQUEST, task));
    }

    /** Runs a task once the work in hand has been committed or refused. It may commit. A restart forgets it. */
    public void next(Runnable task) {
        aftermath.add(task);
    }

    /** The settings of a symbol, or those with which a product lists new ones, as they were written. */
    public Map<String, String> settings(String target) {
        return rules.product(target)
                .map(listings::settingsOf)
                .orElseGet(() -> listings.require(target).settings())
                .written();
    }

    /**
     * Works out what other rules would do, and changes nothing.
     *
     * @throws Refusal if a listed instrument could not trade under them
     */
    public Adoption adopt(Rulebook next) {
        return new Adoption(this, next);
    }

    public Event event(Event.Kind kind) {
        return new Event(kind, now());
    }

    public Event applied(String target) {
        return event(Event.Kind.APPLIED).with("target", target);
    }

    public Event rejection(Refusal refusal) {
        Event rejected = event(Event.Kind.REJECTED);
        refusal.subject().forEach(rejected::with);
        return rejected.with("reason", refusal.reason()).with("cause", String.valueOf(refusal.getMessage()));
    }

    public void emit(Event event) {
        sink.accept(event, false);
    }

    /** Stages an event, which is heard once the next commit holds, and after the node's events of that commit. */
    public void announce(Event event) {
        commits.announce(event);
    }

    /** Commits if much has been announced. Work that may be long calls it wherever a restart could take it up. */
    public void commitIfLarge() {
        if (commits.isLarge()) {
            commit();
        }
    }

    /** Adds to what the next {@link Change} says that it alters. */
    public void note(String subject, String key, String before, String after) {
        note(subject, Map.of(key, before), Map.of(key, after));
    }

    /** Commits what has been staged, as the operator's {@link Change}, and acknowledges it with its sequence number. */
    public void commit(Event acknowledgement) {
        commit(acknowledgement, () -> {});
    }

    /** Commits what has been staged, where the node's own events tell users all there is. */
    public void commit() {
        commit(() -> {});
    }

    @Override
    public void close() {
        node.close();
    }

    void note(String subject, Map<String, String> before, Map<String, String> after) {
        commits.note(Change.Difference.between(subject, before, after));
    }

    void commit(Runnable onceApplied) {
        commits.commit(sequence -> onceApplied.run());
    }

    void commit(Event acknowledgement, Runnable onceApplied) {
        commits.commitChange(sequence -> {
            onceApplied.run();
            emit(acknowledgement.with("sequence", sequence));
        });
    }

    /** Does what follows from the node's trades, and commits whatever is still staged. */
    void followTrades() {
        aftermath.catchUp();
    }

    void replace(Rulebook next, TradingCalendar days) {
        rules = next;
        calendar = days;
    }

    public boolean isLive() {
        return host.isPresent();
    }

    Optional<Host> host() {
        return host;
    }

    void report(Event event) {
        sink.accept(event, true);
    }

    public Listings listings() {
        return listings;
    }

    public Firms firms() {
        return firms;
    }

    public Labels labels() {
        return labels;
    }

    Schedule schedule() {
        return schedule;
    }

    public Sessions sessions() {
        return sessions;
    }

    public TradingCalendar calendar() {
        return calendar;
    }

    public Settling settling() {
        return new Settling(this);
    }

    Halts halts() {
        return halts;
    }

    public Underlyings underlyings() {
        return underlyings;
    }

    Turns turns() {
        return turns;
    }

    TapeReader tapeReader() {
        return tapeReader;
    }

    Aftermath aftermath() {
        return aftermath;
    }

    Marks marks() {
        return marks;
    }

    Inbox inbox() {
        return inbox;
    }

    NodeLink node() {
        return node;
    }

    NodeEvents events() {
        return events;
    }

    Answers answers() {
        return answers;
    }

    Commits commits() {
        return commits;
    }

    /** Sends queries, and returns once the listener has had the node's answers. The listener must not send. */
    public void ask(Runnable queries, NodeListener listener) {
        answers.ask(queries, listener);
    }

    /** For the one order that a command sends, at once. */
    public OrderWriter orders() {
        marks.beforeOrder();
        return node.orders();
    }

    public ControlWriter control() {
        return node.control();
    }
}
