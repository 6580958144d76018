package dev.carnet.fix;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.ConfigError;
import quickfix.DataDictionary;

/** What the gateway checks firms' messages against. */
final class Dictionary {
    private static final Map<Version, DataDictionary> LOADED = new ConcurrentHashMap<>();

    private Dictionary() {}

    static DataDictionary of(Version version) {
        return LOADED.computeIfAbsent(version, Dictionary::load);
    }

    /** Firms' systems send fields of their own, and standard ones that mean nothing here. */
    private static DataDictionary load(Version version) {
        try {
            DataDictionary dictionary = new DataDictionary(version + ".xml");
            dictionary.setCheckUserDefinedFields(false);
            dictionary.setAllowUnknownMessageFields(true);
            return dictionary;
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
    }
}
