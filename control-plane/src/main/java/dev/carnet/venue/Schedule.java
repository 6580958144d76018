package dev.carnet.venue;

import dev.carnet.rules.Hours;
import dev.carnet.rules.Montreal;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.control.Expiry;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The venue's clock and its timers. A timer only says when to look at an instrument again, so one that is no longer
 * needed does no harm. The node has no timers. In a scenario it learns the time from this, and in a live venue
 * this follows the node's clock.
 */
final class Schedule {
    private static final String KEY = "clock";

    private final Venue venue;
    private final NavigableMap<LocalTime, SortedSet<Integer>> timers = new TreeMap<>();
    private final NavigableMap<Instant, Queue<Task>> tasks = new TreeMap<>();
    private TradingDay day = new TradingDay(LocalDate.EPOCH, false);
    private LocalTime time = LocalTime.MIDNIGHT;
    private Instant now = Instant.MIN;
    private long tasksGiven;

    /** Those of one instant go by their owner first, since a restart has each owner give its tasks again in turn. */
    private record Task(String owner, long number, Runnable work) {
        static final Comparator<Task> ORDER = Comparator.comparing(Task::owner).thenComparingLong(Task::number);
    }

    Schedule(Venue venue) {
        this.venue = venue;
    }

    static TradingDay dayOf(Instant instant) {
        return new TradingDay(Montreal.date(instant), false);
    }

    /** Starts a day at 00:00. */
    void begin(TradingDay next) {
        day = next;
        venue.calendar().begin(day);
        setClock(LocalTime.MIDNIGHT);
    }

    /** Stages the time, up to which every timer has fired. */
    void save() {
        venue.store()
                .put(
                        KEY,
                        Map.of(
                                "date",
                                today().toString(),
                                "time",
                                time.toString(),
                                "early-close",
                                Fields.yesOrNo(day.earlyClose())));
    }

    /** Goes to the time of the last commit, and says whether there was one. */
    boolean restore() {
        Optional<Map<String, String>> stored = venue.store().fields(KEY);
        stored.ifPresent(fields -> {
            LocalDate date = LocalDate.parse(Fields.required(fields, "date"));
            day = new TradingDay(date, Fields.isYes(fields, "early-close"));
            venue.calendar().begin(new TradingDay(date, false));
            setClock(LocalTime.parse(Fields.required(fields, "time")));
        });
        return stored.isPresent();
    }

    /** As {@link #replan}, at a start, when the limits that the node has are not known. */
    void resume() {
        tellTime();
        List<Listing> live = venue.sessions().live();
        live.forEach(this::plan);
        bringUpToDate(live, Revision::stageAll);
    }

    /** Advances to a time of any day, firing all that is due by then. */
    void follow(Instant later) {
        TradingDay next = dayOf(later);
        if (next.date().isAfter(today())) {
            start(next);
            if (venue.isLive()) {
                // Forgets the labelled orders that firms' sessions have cancelled.
                venue.labels().restore();
            }
        }
        if (!later.isBefore(now)) {
            advanceTo(Montreal.time(later));
            // The hour that daylight saving repeats has no timers the second time, but it may have tasks.
            while (!tasks.isEmpty() && !tasks.firstKey().isAfter(later)) {
                runTask();
            }
            now = later.isAfter(now) ? later : now;
        }
    }

    /** When there is next something to do, be it only to start tomorrow. */
    Instant nextDue() {
        Instant timer = timers.isEmpty() ? Montreal.startOf(today().plusDays(1)) : day.at(timers.firstKey());
        return tasks.isEmpty() || timer.isBefore(tasks.firstKey()) ? timer : tasks.firstKey();
    }

    void at(Instant when, String owner, Runnable work) {
        tasks.computeIfAbsent(when, unused -> new PriorityQueue<>(Task.ORDER)).add(new Task(owner, tasksGiven++, work));
    }

    Instant now() {
        return now;
    }

    LocalDate today() {
        return day.date();
    }

    LocalTime time() {
        return time;
    }

    boolean hasExpired(Contract contract) {
        if (contract.sources().stream()
                .anyMatch(source -> hasExpired(venue.listings().get(source).contract()))) {
            return true;
        }
        if (contract.isStrategy()) {
            return false;
        }
        LocalDate lastDay = contract.end().day();
        if (!lastDay.equals(today())) {
            return lastDay.isBefore(today());
        }
        Hours hours = venue.sessions().hours(contract);
        return (hours.opens() && hours.areOverAt(time))
                || contract.lastTradingTime()
                        .filter(last -> !last.isAfter(time))
                        .isPresent();
    }

    void requireUnexpired(Contract contract) {
        Refusal.unless(!hasExpired(contract), contract.symbol() + " has expired");
    }

    void advanceTo(LocalTime later) {
        while (true) {
            boolean timerDue = !timers.isEmpty() && !timers.firstKey().isAfter(later);
            boolean taskDue = !tasks.isEmpty() && !tasks.firstKey().isAfter(day.at(later));
            if (timerDue && !(taskDue && tasks.firstKey().isBefore(day.at(timers.firstKey())))) {
                setClock(timers.firstKey());
                tellTime();
                var due = timers.pollFirstEntry();
                bringUpToDate(due.getValue().stream().map(venue.listings()::get).toList());
            } else if (taskDue) {
                runTask();
            } else {
                break;
            }
        }
        if (later.isAfter(time)) {
            setClock(later);
        }
    }

    /** Runs today to its end, and starts another day. Nothing opens on the days between. */
    void start(TradingDay next) {
        if (next.equals(day) && time.equals(LocalTime.MIDNIGHT)) {
            return;
        }
        Refusal.unless(next.date().isAfter(today()), "the date must be later than " + today());
        advanceTo(LocalTime.MAX);
        Verbs.EXTENSIONS.forEach(extension -> extension.dayEnding(venue));
        begin(next);
        Verbs.EXTENSIONS.forEach(extension -> extension.dayStarting(venue));
        venue.tapeReader().forgetOld();
        // Some orders' last day may have had no close.
        LocalDate yesterday = today().minusDays(1);
        venue.sessions().live().forEach(listing -> venue.sessions().expireOrders(listing, yesterday, Expiry.SESSION));
        replan();
        advanceTo(time);
    }

    /** Plans the rest of the day, and moves every instrument to where it should be now. */
    void replan() {
        tellTime();
        List<Listing> live = venue.sessions().live();
        live.forEach(this::plan);
        bringUpToDate(live);
    }

    /** Sets an instrument's timers for the rest of the day. */
    void plan(Listing listing) {
        Contract contract = listing.contract();
        planEarlyRange(listing);
        planHours(listing.id(), contract);
        contract.sources()
                .forEach(source ->
                        planHours(listing.id(), venue.listings().get(source).contract()));
    }

    private void planHours(int instrument, Contract contract) {
        venue.sessions().hours(contract).times().forEach(change -> wake(instrument, change));
        if (contract.end().day().equals(today())) {
            contract.lastTradingTime().ifPresent(end -> wake(instrument, end));
        }
    }

    /** Moves the timers that turn on settings, once those have changed. */
    void retime(List<Listing> listings) {
        listings.forEach(this::planEarlyRange);
        List<Listing> reserved =
                listings.stream().filter(venue.sessions()::isReserved).toList();
        if (!reserved.isEmpty()) {
            bringUpToDate(reserved);
        }
    }

    private void planEarlyRange(Listing listing) {
        listing.settings().earlyRangeEnd().ifPresent(end -> wake(listing.id(), end));
    }

    void wake(int instrument, LocalTime at) {
        if (at.isAfter(time)) {
            timers.computeIfAbsent(at, unused -> new TreeSet<>()).add(instrument);
        }
    }

    private void runTask() {
        Instant when = tasks.firstKey();
        Queue<Task> queue = tasks.firstEntry().getValue();
        Runnable task = queue.remove().work();
        if (queue.isEmpty()) {
            tasks.remove(when);
        }
        if (when.isAfter(now)) {
            LocalTime local = Montreal.time(when);
            now = when;
            setClock(local.isAfter(time) ? local : time);
        }
        tellTime();
        task.run();
    }

    /** Time cannot be refused. */
    private void tellTime() {
        try {
            Verbs.EXTENSIONS.forEach(extension -> extension.timeReached(venue));
        } catch (Refusal refusal) {
            venue.commits().drop();
            venue.emit(venue.rejection(refusal));
        }
    }

    private void bringUpToDate(List<Listing> listings) {
        bringUpToDate(listings, Revision::stage);
    }

    /** One change, in which the node applies limits first, so that an auction is held under the bands of its hour. */
    private void bringUpToDate(List<Listing> listings, Consumer<Revision> stage) {
        Revision revision = new Revision(venue);
        listings.forEach(revision::refresh);
        stage.accept(revision);
        listings.forEach(venue.sessions()::stage);
        venue.commit(revision::keep);
        venue.followTrades();
    }

    private void setClock(LocalTime to) {
        time = to;
        // A time in the hour that daylight saving skips lands an hour on, past the times that follow it.
        Instant instant = day.at(to);
        now = instant.isAfter(now) ? instant : now;
        if (!venue.isLive()) {
            venue.control().setClock(ChronoUnit.NANOS.between(Instant.EPOCH, now));
        }
    }
}
