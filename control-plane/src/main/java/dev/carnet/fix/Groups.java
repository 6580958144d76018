package dev.carnet.fix;

import quickfix.Group;

/** Starts the entries of repeating groups. */
final class Groups {
    private Groups() {}

    /** The tags must be in the dictionary's order, which clients check. */
    static Group of(int countTag, int... tags) {
        return new Group(countTag, tags[0], tags);
    }
}
