package dev.carnet.venue;

import dev.carnet.operators.Operator;
import dev.carnet.operators.Role;
import dev.carnet.referrals.Letter;
import dev.carnet.referrals.ReferralType;
import dev.carnet.rules.Refusal;
import dev.carnet.text.BadInputException;
import java.util.Comparator;
import java.util.List;

/** Answers the referrals that wait in the node's store, in the order in which the node took them. */
final class Inbox {
    private final List<ReferralType<?>> types = Verbs.EXTENSIONS.stream()
            .flatMap(extension -> extension.referrals().stream())
            .toList();
    private final Venue venue;
    private boolean rung;

    Inbox(Venue venue) {
        this.venue = venue;
    }

    void ring() {
        rung = true;
    }

    /** Fires the timers due by each one's time first, so no command or timer may be running. */
    void answer() {
        if (rung) {
            rung = false;
            venue.answers().store(Letter.PREFIX).forEach(venue.store()::load);
        }
        List<Letter> waiting = venue.store().committedWith(Letter.PREFIX).entrySet().stream()
                .map(entry -> Letter.read(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(Letter::sequence))
                .toList();
        if (!waiting.isEmpty()) {
            venue.tapeReader().read();
            venue.followTrades();
            waiting.forEach(this::answer);
        }
    }

    boolean hasRung() {
        return rung;
    }

    private void answer(Letter letter) {
        venue.schedule().follow(letter.referral().received());
        Operator firm =
                new Operator(Firms.TARGET + venue.firms().name(letter.referral().firm()), Role.OPERATOR);
        venue.turns().take(firm, Turns.NO_REQUEST, () -> {
            try {
                letter.answer(venue, types);
                if (venue.commits().hasStaged()) {
                    venue.commit();
                }
            } catch (Refusal refusal) {
                refuse(letter, refusal);
            } catch (BadInputException e) {
                refuse(letter, Refusal.of(String.valueOf(e.getMessage())));
            }
        });
    }

    private void refuse(Letter letter, Refusal refusal) {
        venue.commits().drop();
        if (venue.store().committed(letter.key()).isPresent()) {
            letter.refuse(venue, refusal);
        }
    }
}
