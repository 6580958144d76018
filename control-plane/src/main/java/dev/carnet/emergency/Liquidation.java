package dev.carnet.emergency;

import static java.util.stream.Collectors.toSet;

import dev.carnet.positions.Positions;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.notices.MeasureKind;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.venue.Contract;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.List;
import java.util.Set;

/**
 * Liquidation only. The node judges orders, and follows positions through every trade. This tells it which books are
 * restricted and what is held in them, and tells it again whenever either changes in a way that it cannot see.
 */
public final class Liquidation {
    private static final int UNRESTRICTED = -1;

    private final Venue venue;

    /** The node is to be told again. */
    private boolean stale;

    private Liquidation(Venue venue) {
        this.venue = venue;
    }

    public static Liquidation of(Venue venue) {
        return venue.part(Liquidation.class, Liquidation::new);
    }

    public boolean isInForce() {
        return !targets().isEmpty();
    }

    /**
     * Refuses one side of a trade off the book, unless it reduces each restricted position that it moves.
     *
     * @param bought negative if it sells
     */
    public void requireReduces(Listing book, int firm, AccountType account, long bought) {
        Contract contract = book.contract();
        if (contract.isStrategy()) {
            contract.legs()
                    .forEach(leg -> requireReduces(
                            venue.listings().get(leg.instrument()), firm, account, bought * leg.ratio()));
        } else if (isRestricted(book, targets())) {
            long held = Positions.of(venue).position(firm, account, heldIn(book));
            if (Long.signum(held) == Long.signum(bought) || Math.abs(bought) > Math.abs(held)) {
                // The other side may be the one to hear, so the cause does not say what is held.
                throw new Refusal(Reason.LIQUIDATION_ONLY, "both sides must reduce positions in " + book.symbol());
            }
        }
    }

    /** Commits the start or the end of a measure, which has been staged. */
    void commit(String target) {
        stale = true;
        venue.commit(venue.applied(target));
    }

    /** The last control plane may have stopped between a change of positions and telling the node. */
    void resume() {
        if (isInForce()) {
            tellSoon();
        }
    }

    void moved(int instrument) {
        if (!stale && isRestricted(venue.listings().get(instrument), targets())) {
            tellSoon();
        }
    }

    void listed(Listing listing) {
        if (isRestricted(listing, targets())) {
            stale = true;
            stage();
        }
    }

    /** Stages every restriction and position, if the node is to be told again. A commit must follow. */
    void stage() {
        if (!stale || venue.listings().all().isEmpty()) {
            return;
        }
        stale = false;
        Positions positions = Positions.of(venue);
        Set<String> targets = targets();
        List<Listing> books = venue.sessions().live().stream()
                .filter(book -> isRestricted(book, targets))
                .toList();
        if (books.isEmpty()) {
            venue.control().setLiquidation(0, UNRESTRICTED, positions.through());
        }
        for (Listing book : books) {
            venue.control().setLiquidation(book.id(), heldIn(book), positions.through());
            positions
                    .in(book.id())
                    .forEach((holder, held) ->
                            venue.control().setPosition(book.id(), holder.firm(), holder.account(), held));
        }
    }

    /** With the operator's change that is in hand, or else straight after it. */
    private void tellSoon() {
        stale = true;
        venue.next(() -> {
            if (stale) {
                stage();
                venue.commit();
            }
        });
    }

    /** The node restricts a strategy by its legs. */
    private boolean isRestricted(Listing book, Set<String> targets) {
        return !targets.isEmpty()
                && !book.contract().isStrategy()
                && venue.sessions().targetsReaching(venue.listings().get(heldIn(book))).stream()
                        .anyMatch(targets::contains);
    }

    private static int heldIn(Listing book) {
        return book.contract().basisOf().orElse(book.id());
    }

    private Set<String> targets() {
        return new Register(venue)
                .inForce(MeasureKind.LIQUIDATION_ONLY).stream()
                        .map(measure -> measure.decree().target())
                        .collect(toSet());
    }
}
