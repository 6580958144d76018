package dev.carnet.fix;

import java.util.Arrays;
import java.util.Optional;
import quickfix.FixVersions;
import quickfix.field.Password;
import quickfix.field.RawData;

/** The versions of FIX that the gateway speaks. */
enum Version {
    FIX42(FixVersions.BEGINSTRING_FIX42, RawData.FIELD),
    FIX44(FixVersions.BEGINSTRING_FIX44, Password.FIELD);

    private final String beginString;
    private final int secretTag;

    Version(String beginString, int secretTag) {
        this.beginString = beginString;
        this.secretTag = secretTag;
    }

    static Optional<Version> of(String beginString) {
        return Arrays.stream(values())
                .filter(each -> each.beginString.equals(beginString))
                .findFirst();
    }

    String beginString() {
        return beginString;
    }

    /** Where a Logon has the firm's secret. */
    int secretTag() {
        return secretTag;
    }
}
