package dev.carnet.venue;

import static dev.carnet.sbe.TradingState.CLOSED;
import static dev.carnet.sbe.TradingState.HALTED;
import static dev.carnet.sbe.TradingState.OPEN;
import static dev.carnet.sbe.TradingState.RESERVED;

import dev.carnet.rules.Hours;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.TradingState;
import dev.carnet.sbe.control.Expiry;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Moves each instrument to the state that its expiry, the halts and the timetable give it, in that order. */
public final class Sessions {
    private static final String KEY = "session/";

    private final Venue venue;
    private final List<Session> byId = new ArrayList<>();

    private static final class Session {
        /** As the node last reported it. */
        TradingState state = CLOSED;

        /** While reserved, when the wait for the next auction began. Extending it moves this on. */
        LocalDateTime waitingSince = LocalDateTime.MIN;

        /** The day's trading has begun, and its orders have yet to expire. */
        boolean underWay;

        boolean expired;
    }

    Sessions(Venue venue) {
        this.venue = venue;
    }

    /** The instruments that have not expired. */
    public List<Listing> live() {
        return venue.listings().all().stream()
                .filter(listing -> !session(listing.id()).expired)
                .toList();
    }

    /** As the node last reported it. */
    public TradingState state(Listing listing) {
        return session(listing.id()).state;
    }

    public boolean isHalted(Listing listing) {
        return venue.halts().cover(listing.contract());
    }

    /** The symbols, products and underlyings whose halt would stop an instrument. */
    public List<String> targetsReaching(Listing listing) {
        return venue.halts().reaching(listing.contract());
    }

    /** Today's. A strategy is under way while all its legs are. */
    public Hours hours(Listing listing) {
        return hours(listing.contract());
    }

    Hours hours(Contract contract) {
        if (contract.isStrategy()) {
            return contract.sources().stream()
                    .map(leg -> hours(venue.listings().get(leg)))
                    .reduce(Hours::within)
                    .orElseThrow();
        }
        return contract.isBasis()
                ? venue.calendar().basisHours(contract.product())
                : venue.calendar().hours(contract.product());
    }

    boolean isReserved(Listing listing) {
        return session(listing.id()).state == RESERVED;
    }

    public boolean hasExpired(Listing listing) {
        return session(listing.id()).expired;
    }

    void restore() {
        venue.store().forEach(KEY, (id, fields) -> {
            Session session = session(Integer.parseInt(id));
            session.waitingSince = Fields.optional(fields, "last-try")
                    .map(LocalDateTime::parse)
                    .orElse(LocalDateTime.MIN);
            session.underWay = Fields.isYes(fields, "under-way");
            session.expired = Fields.isYes(fields, "expired");
        });
    }

    /** Takes an instrument's state from the node, at a restart. */
    void found(int instrument, TradingState state) {
        session(instrument).state = state;
    }

    void reported(int instrument, TradingState state) {
        session(instrument).state = state;
        if (state == RESERVED) {
            waitFrom(venue.listings().get(instrument), now());
        }
    }

    /** Stages whatever is due for an instrument. The caller commits. */
    void stage(Listing listing) {
        Session session = session(listing.id());
        if (session.expired) {
            return;
        }
        Schedule schedule = venue.schedule();
        Hours hours = hours(listing);
        TradingState byTimetable = hours.stateAt(schedule.time());
        session.expired = schedule.hasExpired(listing.contract());
        session.underWay |= byTimetable != CLOSED;
        if (session.expired) {
            move(listing, CLOSED);
        } else if (isHalted(listing)) {
            move(listing, HALTED);
        } else {
            // The node keeps an open strategy in step with its legs.
            move(listing, listing.contract().isStrategy() ? OPEN : byTimetable);
        }
        if (session.expired || (session.underWay && hours.areOverAt(schedule.time()))) {
            session.underWay = false;
            Expiry scope = session.expired ? Expiry.CONTRACT : Expiry.SESSION;
            expireOrders(listing, schedule.today(), scope);
        }
        if (session.expired) {
            venue.listings().stage(listing.frozen());
        }
        save(listing);
    }

    void expireOrders(Listing listing, LocalDate day, Expiry scope) {
        venue.control().expireOrders(listing.id(), (int) day.toEpochDay(), scope);
        venue.underlyings().stageClose(listing.symbol());
    }

    /** Puts off a reserved instrument's next auction, and returns its time. */
    LocalDateTime extend(Listing listing, Duration by) {
        waitFrom(listing, reserved(listing).waitingSince.plus(by));
        save(listing);
        return nextTry(listing);
    }

    /** Stages a reserved instrument's next auction for now, and returns the time at which it was due. */
    LocalDateTime release(Listing listing) {
        Session session = reserved(listing);
        LocalDateTime planned = nextTry(listing);
        session.waitingSince = now().minus(listing.settings().reserveTime());
        stage(listing);
        return planned;
    }

    private Session reserved(Listing listing) {
        Session session = session(listing.id());
        if (session.state != RESERVED) {
            throw new Refusal(Reason.BAD_STATE, listing.symbol() + " is " + session.state + ", not RESERVED");
        }
        return session;
    }

    private void move(Listing listing, TradingState state) {
        Session session = session(listing.id());
        if (state == OPEN && session.state == RESERVED) {
            if (nextTry(listing).isAfter(now())) {
                waitFrom(listing, session.waitingSince);
                return;
            }
            // The node says nothing if the auction fails again.
            waitFrom(listing, now());
        }
        // What the node reports of a strategy may be its legs' doing, and not the state that it was given.
        if (state != session.state || listing.contract().isStrategy()) {
            if (state == OPEN) {
                // Saved with the try, in case the auction fails.
                session.waitingSince = now();
            }
            venue.control().setState(listing.id(), state);
        }
    }

    private void save(Listing listing) {
        Session session = session(listing.id());
        Map<String, String> fields = new HashMap<>();
        if (session.expired) {
            fields.put("expired", "yes");
        } else if (session.underWay) {
            fields.put("under-way", "yes");
            if (!session.waitingSince.equals(LocalDateTime.MIN)) {
                fields.put("last-try", session.waitingSince.toString());
            }
        }
        if (fields.isEmpty()) {
            venue.store().remove(KEY + listing.id());
        } else {
            venue.store().put(KEY + listing.id(), fields);
        }
    }

    /** No reservation outlasts the close, so a try on a later day needs no timer. */
    private void waitFrom(Listing listing, LocalDateTime start) {
        session(listing.id()).waitingSince = start;
        LocalDateTime when = nextTry(listing);
        if (when.toLocalDate().equals(venue.schedule().today())) {
            venue.schedule().wake(listing.id(), when.toLocalTime());
        }
    }

    LocalDateTime nextTry(Listing listing) {
        return session(listing.id()).waitingSince.plus(listing.settings().reserveTime());
    }

    private LocalDateTime now() {
        return venue.schedule().today().atTime(venue.schedule().time());
    }

    private Session session(int instrument) {
        while (byId.size() <= instrument) {
            byId.add(new Session());
        }
        return byId.get(instrument);
    }
}
