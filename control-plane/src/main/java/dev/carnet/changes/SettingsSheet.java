package dev.carnet.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.rules.Refusal;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import dev.carnet.venue.Change;
import dev.carnet.venue.Command;
import dev.carnet.venue.Event;
import dev.carnet.venue.SettingsDraft;
import dev.carnet.venue.Venue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * All that a {@code set} of a symbol or a product could overwrite, as {@code settings TARGET} shows it.
 *
 * @param exceptions where a product's instruments have settings of their own that differ from the product's
 */
record SettingsSheet(String target, Map<String, String> values, List<Change.Difference> exceptions) {
    static Command parse(Words words) {
        String target = words.operand("target", Names::upper);
        return venue -> of(venue, target).show(venue);
    }

    static SettingsSheet of(Venue venue, String target) {
        Map<String, String> values = venue.settings(target);
        List<Change.Difference> exceptions = new ArrayList<>();
        SettingsDraft.own(venue, target)
                .forEach((subject, own) -> new TreeMap<>(own).forEach((key, value) -> {
                    String usual = values.getOrDefault(key, "");
                    if (!value.equals(usual) && SettingsDraft.reaches(venue, target, subject, key)) {
                        exceptions.add(new Change.Difference(subject, key, usual, value));
                    }
                }));
        return new SettingsSheet(target, values, exceptions);
    }

    void requireStamp(String stamp) {
        Refusal.unless(
                stamp().equalsIgnoreCase(stamp),
                "the settings of " + target + " have changed since they were read; read them again");
    }

    /** A digest of the values, so it needs no storing, and a change that is undone leaves it as it was. */
    private String stamp() {
        StringBuilder text = new StringBuilder(target).append(new TreeMap<>(values));
        exceptions.forEach(each -> text.append(List.of(each.subject(), each.key(), each.after())));
        long digest = UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).getLeastSignificantBits();
        return Long.toHexString(digest);
    }

    private void show(Venue venue) {
        Event event = venue.event(Event.Kind.SETTINGS).with("target", target).with("stamp", stamp());
        venue.rules()
                .product(target)
                .ifPresentOrElse(
                        product -> event.with("product", target),
                        () -> event.with(
                                "product",
                                venue.listings()
                                        .require(target)
                                        .contract()
                                        .product()
                                        .code()));
        values.forEach(event::with);
        venue.emit(event);
        Report.differences(venue, exceptions);
    }
}
