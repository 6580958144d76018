package dev.carnet.settlement;

import dev.carnet.trades.Tape;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What the procedures read. A venue gives one, and so can files. */
public interface Market {
    SettlementRules rules();

    /** It may hold other days' trades, and later ones. */
    Tape tape();

    /** The unexpired futures, options and strategies. */
    List<Instrument> instruments();

    /** An outright's settlement time: see {@link SettlementRules#time}. */
    Instant time(Instrument outright);

    /** The regular orders in a book at that time, oldest first within a price. */
    List<Order> orders(Instrument book);

    default Rulings rulings() {
        return Rulings.NONE;
    }

    /** The day's settlement of an instrument that is not being settled now. */
    default Optional<Settlement> settled(int instrument) {
        return Optional.empty();
    }

    /** Called between families. A venue reads its node's events then, since a node whose events pile up must wait. */
    default void keepUp() {}
}
