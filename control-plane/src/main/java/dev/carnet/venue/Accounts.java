package dev.carnet.venue;

import dev.carnet.sbe.orders.AccountType;
import dev.carnet.text.BadInputException;
import dev.carnet.text.Names;

/** The types of account, as commands spell them. */
public final class Accounts {
    private Accounts() {}

    public static String written(AccountType account) {
        return account == AccountType.PROFESSIONAL ? "pro" : Names.of(account);
    }

    public static AccountType parse(String text) {
        return switch (Names.lower(text)) {
            case "client" -> AccountType.CLIENT;
            case "firm" -> AccountType.FIRM;
            case "pro" -> AccountType.PROFESSIONAL;
            default -> throw new BadInputException(Names.quote(text) + " is not client, firm or pro");
        };
    }
}
