package dev.carnet.venue;

import dev.carnet.rules.Product;
import dev.carnet.rules.Refusal;
import dev.carnet.rules.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A change to the settings that operators have given a symbol, or a product and its listed months. */
public final class SettingsDraft extends Preview {
    private final List<Listing> targets = new ArrayList<>();
    private final Map<Product, Settings> products = new LinkedHashMap<>();

    private SettingsDraft(Venue venue) {
        super(venue, new Revision(venue));
    }

    /** Adds to a target's settings, or throws {@link Refusal}. */
    public static SettingsDraft changing(Venue venue, String target, Settings change) {
        SettingsDraft draft = new SettingsDraft(venue);
        Optional<Product> product = venue.rules().product(target);
        if (product.isEmpty()) {
            Contract contract = venue.listings().require(target).contract();
            venue.schedule().requireUnexpired(contract);
            contract.requireTakes(change);
        }
        Product terms = product.orElseGet(
                () -> venue.listings().require(target).contract().product());

        Refusal.unless(
                terms.terms().isOption() || !change.namesModelInput(),
                "vol, rate and yield are set on options, and " + target + " is a future");
        product.ifPresent(whole ->
                draft.products.put(whole, venue.listings().ownSettingsOf(whole).with(change)));
        draft.targets.addAll(live(venue, target));
        draft.targets.forEach(listing -> draft.revision.change(
                listing, product.isPresent() ? listing.contract().shareOf(change) : change));
        return draft;
    }

    /** Replaces all of some subjects' own settings, which are as {@link #own} gives them. */
    public static SettingsDraft replacing(Venue venue, Map<String, Map<String, String>> subjects) {
        SettingsDraft draft = new SettingsDraft(venue);
        subjects.forEach((subject, written) -> {
            Settings own = Settings.of(written);
            venue.rules()
                    .product(subject)
                    .ifPresentOrElse(
                            product -> draft.products.put(product, own),
                            () -> draft.replace(venue.listings().require(subject), own));
        });
        return draft;
    }

    /** What operators have set on a target, and on each unexpired instrument that it covers. */
    public static Map<String, Map<String, String>> own(Venue venue, String target) {
        Map<String, Map<String, String>> subjects = new LinkedHashMap<>();
        venue.rules()
                .product(target)
                .ifPresent(product -> subjects.put(
                        target, venue.listings().ownSettingsOf(product).written()));
        live(venue, target)
                .forEach(listing -> subjects.put(listing.symbol(), listing.own().written()));
        return subjects;
    }

    /** Whether a key that is set on a target reaches one of the subjects that {@link #own} gives. */
    public static boolean reaches(Venue venue, String target, String subject, String key) {
        return subject.equals(target)
                || venue.listings().require(subject).contract().takesFromProduct(key);
    }

    @Override
    public List<Change.Difference> differences() {
        return Stream.concat(productDifferences().stream(), super.differences().stream())
                .toList();
    }

    /** Commits the settings as one change, with whatever else is staged. */
    public void apply(Event acknowledgement) {
        Listings listings = venue.listings();
        venue.commits().note(productDifferences());
        products.forEach(listings::stage);
        revision.stageAsChange();
        venue.commit(acknowledgement, revision::keep);
        venue.schedule()
                .retime(targets.stream()
                        .map(listing -> listings.get(listing.id()))
                        .toList());
    }

    private void replace(Listing listing, Settings own) {
        if (own.written().equals(listing.own().written())) {
            return;
        }
        Contract contract = listing.contract();
        targets.add(listing);
        revision.adopt(listing.owning(own), contract.product());
        revision.withNewLimits(listing.id())
                .filter(changed -> contract.isFuture() && changed.control().compareTo(listing.control()) != 0)
                .ifPresent(future -> revision.follow(future.symbol(), future.control()));
    }

    private List<Change.Difference> productDifferences() {
        List<Change.Difference> differences = new ArrayList<>();
        products.forEach((product, own) -> differences.addAll(Change.Difference.between(
                product.code(),
                venue.listings().settingsOf(product).written(),
                product.defaults().with(own).written())));
        return differences;
    }

    private static List<Listing> live(Venue venue, String target) {
        if (venue.rules().product(target).isEmpty()) {
            return venue
                    .listings()
                    .find(target)
                    .filter(listing -> !venue.sessions().hasExpired(listing))
                    .stream()
                    .toList();
        }
        return venue.sessions().live().stream()
                .filter(listing -> listing.contract().product().code().equals(target))
                .toList();
    }
}
