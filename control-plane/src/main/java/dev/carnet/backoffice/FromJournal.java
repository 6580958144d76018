package dev.carnet.backoffice;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.carnet.journal.Journal;
import dev.carnet.rules.Montreal;
import dev.carnet.settlement.Market;
import dev.carnet.settlement.Settlement;
import dev.carnet.settlement.SettlementRules;
import dev.carnet.settlement.Settlements;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Values;
import dev.carnet.venue.Venue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Settles a day again from what a venue's journal holds of it. */
final class FromJournal {
    /** Later than any record, and still a count of nanoseconds. */
    private static final Instant THE_END = Instant.ofEpochSecond(0, Long.MAX_VALUE);

    @Option(names = "--dir", required = true, paramLabel = "DIR", description = "A venue's folder.")
    private Path dir;

    @Option(names = "--until", paramLabel = "TIME", description = "Replay --date only up to this time, as 15:05.")
    private @Nullable String until;

    Findings find(SettleCommand.Query query) throws IOException {
        if (!new Journal(dir).exists()) {
            throw new BadInputException("carnet: " + dir + " is not a venue's folder: it has no journal");
        }
        if (until != null && query.date().isEmpty()) {
            throw new BadInputException("carnet: --until needs --date");
        }
        LocalTime time = until == null ? LocalTime.MAX : Trial.value("--until", until, Values::time);
        Instant end = query.date().map(day -> Montreal.at(day, time)).orElse(THE_END);
        return Replay.before(dir, end, venue -> settle(venue, query));
    }

    private static Findings settle(Venue venue, SettleCommand.Query query) {
        LocalDate day = query.date().orElse(venue.today());
        if (!day.equals(venue.today())) {
            throw new BadInputException(
                    "carnet: the journal has nothing of " + day + "; the last day before it is " + venue.today());
        }
        Settlements own = Settlements.of(venue);
        Map<String, Settlement> published =
                own.on(day).stream().collect(toMap(Settlement::symbol, Function.identity()));
        LocalTime reached = Montreal.time(venue.now()).truncatedTo(ChronoUnit.SECONDS);
        // Each product that has yet to settle has its books kept at its time, as the venue would keep them.
        venue.advanceTo(LocalTime.MAX);
        Set<Integer> settling = own.on(day).stream().map(Settlement::instrument).collect(toSet());
        Market kept = own.marketAsSettled();
        query.trial().requireExcludedOn(kept.tape());
        SettlementRules rules = SettlementRules.read(
                query.tables().apply(venue.rules().tables()), venue.rules().catalogue());
        Market market = new Day(
                query.trial().applyTo(rules),
                kept.tape(),
                kept.instruments(),
                kept::time,
                kept::orders,
                query.trial().applyTo(kept.rulings()));
        List<Finding> found = Finding.settle(market, each -> settling.contains(each.id()), query.explained());
        if (found.isEmpty()) {
            throw new BadInputException("carnet: nothing settles on " + day + "; give another --date");
        }
        long early = found.stream()
                .filter(each -> !published.containsKey(each.settlement().symbol()))
                .count();
        Optional<String> warning = Optional.of(
                        "the replay ends at " + reached + ", before the venue had settled " + early + " of the "
                                + found.size() + " instruments; they settle as if nothing more had happened")
                .filter(unused -> early > 0);
        return new Findings(found, published, warning.stream().toList());
    }
}
