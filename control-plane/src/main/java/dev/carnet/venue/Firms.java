package dev.carnet.venue;

import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.SelfTradePrevention;
import dev.carnet.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The firms that the node has admitted. */
public final class Firms {
    /** The firm of an order that names none. */
    public static final String HOUSE = "HOUSE";

    /** What makes the target of a change a firm. */
    public static final String TARGET = "firm:";

    private static final String KEY = "firm/";

    private final Venue venue;
    private final List<Firm> byId = new ArrayList<>();
    private final Map<String, Firm> byName = new HashMap<>();

    /**
     * A firm and its settings.
     *
     * @param qualified whether it may be a party to a block or a riskless basis cross
     * @param approved whether it is an approved participant
     */
    public record Firm(
            int id,
            String name,
            boolean enabled,
            SelfTradePrevention prevention,
            boolean marketMaker,
            boolean qualified,
            boolean approved) {
        Firm switched(boolean on) {
            return new Firm(id, name, on, prevention, marketMaker, qualified, approved);
        }

        Map<String, String> settings() {
            Map<String, String> settings = new LinkedHashMap<>();
            settings.put("enabled", Fields.yesOrNo(enabled));
            settings.put("stp", Names.of(prevention));
            settings.put("market-maker", Fields.yesOrNo(marketMaker));
            settings.put("qualified", Fields.yesOrNo(qualified));
            settings.put("approved", Fields.yesOrNo(approved));
            return settings;
        }
    }

    Firms(Venue venue) {
        this.venue = venue;
    }

    List<Firm> all() {
        return Collections.unmodifiableList(byId);
    }

    /** The firm of this name, or the one that it would be if it were admitted next. */
    Firm orNewcomer(String name) {
        return find(name)
                .orElseGet(() -> new Firm(byId.size(), name, true, SelfTradePrevention.OFF, false, true, true));
    }

    public Optional<Firm> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Optional<Firm> find(int id) {
        return id >= 0 && id < byId.size() ? Optional.of(byId.get(id)) : Optional.empty();
    }

    /** The firm of this name. A scenario admits any that is new, and a live venue only the house. */
    public Firm named(String name) {
        return find(name).orElseGet(() -> {
            if (venue.isLive() && !name.equals(HOUSE)) {
                throw unknown(name);
            }
            Firm firm = orNewcomer(name);
            stage(firm);
            venue.commit(() -> put(firm));
            return firm;
        });
    }

    static Refusal unknown(String name) {
        return new Refusal(Reason.FIRM_DISABLED, "there is no firm " + name + "; admit it with: firm " + name);
    }

    /** A firm that this venue did not admit goes by its number. */
    public String name(int id) {
        return find(id).map(Firm::name).orElseGet(() -> Integer.toString(id));
    }

    /** Admits or changes a firm, with whatever else is staged. */
    void change(Firm firm, Event acknowledgement) {
        venue.note(TARGET + firm.name(), find(firm.name()).map(Firm::settings).orElse(Map.of()), firm.settings());
        stage(firm);
        venue.commit(acknowledgement, () -> put(firm));
    }

    void restore() {
        venue.store()
                .forEachNumbered(
                        KEY,
                        (fields, id) -> put(new Firm(
                                id,
                                Fields.required(fields, "name"),
                                Fields.isYes(fields, "enabled"),
                                Names.choose(Fields.required(fields, "stp"), SelfTradePrevention.class),
                                Fields.isYes(fields, "market-maker"),
                                !"no".equals(fields.get("qualified")),
                                !"no".equals(fields.get("approved")))));
    }

    private void stage(Firm firm) {
        Map<String, String> fields = firm.settings();
        fields.put("name", firm.name());
        venue.store().put(KEY + firm.id(), fields);
        venue.control().setFirm(firm.id(), firm.enabled(), firm.prevention(), firm.marketMaker());
    }

    private void put(Firm firm) {
        if (byName.put(firm.name(), firm) == null) {
            byId.add(firm);
        } else {
            byId.set(firm.id(), firm);
        }
    }
}
