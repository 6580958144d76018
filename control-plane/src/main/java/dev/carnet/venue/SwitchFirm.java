package dev.carnet.venue;

import dev.carnet.text.Names;
import dev.carnet.text.Words;

/** {@code kill FIRM} and {@code enable FIRM} */
record SwitchFirm(String name, boolean enabled) implements Command {
    static SwitchFirm parse(boolean enabled, Words words) {
        // Taken for part of the name, the prefix that set needs would kill a new firm and spare the one meant.
        String name = words.operand("firm", Names::upper).replaceFirst("^(?i)" + Firms.TARGET + "(?=.)", "");
        return new SwitchFirm(name, enabled);
    }

    @Override
    public void applyTo(Venue venue) {
        Firms.Firm firm = venue.firms().named(name);
        venue.firms()
                .change(
                        firm.switched(enabled),
                        venue.applied(Firms.TARGET + name).with("enabled", Fields.yesOrNo(enabled)));
    }

    @Override
    public void size(Demand demand) {
        demand.firm(name);
    }
}
