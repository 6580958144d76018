package dev.carnet.watch;

import static java.util.Comparator.comparing;

import dev.carnet.rules.Cell;
import dev.carnet.sbe.TradingState;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Command;
import dev.carnet.venue.Listing;
import dev.carnet.venue.Venue;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;

/** {@code overview [match=TEXT] [state=STATE] [sort=ORDER] [skip=N] [limit=N]} */
record Overview(String match, Optional<TradingState> state, Sort sort, int skip, int limit) implements Command {
    private static final int USUAL_PAGE = 50;
    private static final int LONGEST_PAGE = 200;

    enum Sort {
        ATTENTION,
        SYMBOL,
        VOLUME,
        NEARNESS;

        Comparator<Standing> order() {
            Comparator<Standing> bySymbol = comparing(each -> each.listing().symbol());
            return switch (this) {
                case SYMBOL -> bySymbol;
                case VOLUME ->
                    Comparator.comparingLong(Standing::volume).reversed().thenComparing(bySymbol);
                case NEARNESS ->
                    Comparator.comparingInt(Standing::nearness).reversed().thenComparing(VOLUME.order());
                case ATTENTION -> comparing(Standing::isStopped).reversed().thenComparing(NEARNESS.order());
            };
        }
    }

    static Overview parse(Words words) {
        return new Overview(
                words.optional("match", Names::upper).orElse(""),
                words.optional("state", Overview::stateNamed),
                words.optional("sort", word -> Names.choose(word, Sort.class)).orElse(Sort.ATTENTION),
                words.optional("skip", Cell.wholeNumber(0, Integer.MAX_VALUE)).orElse(0),
                words.optional("limit", Cell.wholeNumber(1, LONGEST_PAGE)).orElse(USUAL_PAGE));
    }

    @Override
    public void applyTo(Venue venue) {
        OverviewPage page = new OverviewPage(this);
        page.survey(venue);
        page.read(venue, row -> row);
        venue.emit(page.counts(venue));
        page.rows().forEach(venue::emit);
    }

    boolean matches(Standing standing) {
        Listing listing = standing.listing();
        return state.orElse(standing.state()) == standing.state()
                && (match.isEmpty()
                        || listing.symbol().contains(match)
                        || listing.contract().product().code().equals(match));
    }

    private static TradingState stateNamed(String word) {
        return Names.choose(word.replace('_', '-'), EnumSet.complementOf(EnumSet.of(TradingState.NULL_VAL)), Names::of);
    }
}
