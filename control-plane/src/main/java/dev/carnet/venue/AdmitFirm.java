package dev.carnet.venue;

import dev.carnet.session.Credential;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;
import dev.carnet.text.Words;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** {@code firm FIRM}: admits a firm if it is new, and gives it a secret in place of any that it had. */
public record AdmitFirm(String name, Supplier<String> secrets) implements Command {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._&-]{0,31}");

    static AdmitFirm parse(Words words) {
        String name = words.operand("firm", Names::upper);
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "a firm's name is up to 32 letters and digits, with . _ & or - after the first, not "
                            + Names.quote(name));
        }
        return new AdmitFirm(name, Credential::newSecret);
    }

    /** For the other shards, once one has made the secret. */
    public AdmitFirm withSecret(String secret) {
        return new AdmitFirm(name, () -> secret);
    }

    @Override
    public void applyTo(Venue venue) {
        Firms.Firm firm = venue.firms().orNewcomer(name);
        String secret = secrets.get();
        String key = Credential.key(name);
        venue.note(Firms.TARGET + name, "credential", venue.store().get(key).isPresent() ? "old" : "", "new");
        venue.store().put(key, Credential.of(firm.id(), secret).toBytes());
        venue.firms()
                .change(
                        firm,
                        venue.event(Event.Kind.FIRM)
                                .with("firm", name)
                                .with("secret", secret)
                                .with("number", (long) firm.id()));
    }

    @Override
    public void size(Demand demand) {
        demand.firm(name);
    }
}
