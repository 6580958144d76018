package dev.carnet.venue;

import dev.carnet.operators.Operator;
import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;

/** Gives commands, tasks and referrals their turns. One that is refused leaves nothing staged. */
final class Turns {
    static final Request NO_REQUEST = Request.of(venue -> {});

    private final Venue venue;
    private Operator operator = Operator.ADMIN;
    private Request request = NO_REQUEST;
    private boolean busy;

    Turns(Venue venue) {
        this.venue = venue;
    }

    Operator operator() {
        return operator;
    }

    Request request() {
        return request;
    }

    boolean run(Operator who, Request what) {
        if (busy) {
            return take(who, what, () -> what.command().applyTo(venue));
        }
        boolean done = take(who, what, () -> {
            if (Verbs.EXTENSIONS.stream().noneMatch(extension -> extension.intercept(venue, what))) {
                what.command().applyTo(venue);
            }
        });
        // A live venue's referrals are no part of a command's reply.
        if (!venue.isLive() && venue.inbox().hasRung()) {
            venue.inbox().answer();
        }
        return done;
    }

    /** Returns once the sink has had all the action's events, and says whether it was not refused. */
    boolean take(Operator who, Request what, Runnable action) {
        Operator outerOperator = operator;
        Request outerRequest = request;
        boolean nested = busy;
        operator = who;
        request = what;
        busy = true;
        try {
            action.run();
            venue.node().sync();
            venue.followTrades();
            return true;
        } catch (Refusal refusal) {
            venue.commits().drop();
            venue.emit(venue.rejection(refusal));
            return false;
        } catch (BadInputException e) {
            venue.commits().drop();
            throw e;
        } finally {
            operator = outerOperator;
            request = outerRequest;
            busy = nested;
        }
    }
}
