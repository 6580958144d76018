package dev.carnet.fix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.PossResend;

/** What tests of messages with repeating groups share. */
final class Desk {
    private Desk() {}

    /** An entry from fields such as {@code "299=e1 55=CGBM26"}, which keep that order. */
    static Group entry(int countTag, String fields) {
        List<String[]> pairs =
                Arrays.stream(fields.split(" ")).map(field -> field.split("=")).toList();
        Group entry = Groups.of(
                countTag,
                pairs.stream().mapToInt(pair -> Integer.parseInt(pair[0])).toArray());
        pairs.forEach(pair -> entry.setString(Integer.parseInt(pair[0]), pair[1]));
        return entry;
    }

    static <T extends FieldMap> T with(T parent, int countTag, String... entries) {
        Arrays.stream(entries).forEach(fields -> parent.addGroup(entry(countTag, fields)));
        return parent;
    }

    /** The values of some tags in each entry of a group. */
    static List<String> entries(FieldMap parent, int countTag, int... tags) {
        return parent.getGroups(countTag).stream()
                .map(entry -> Arrays.stream(tags)
                        .mapToObj(tag -> Fields.text(entry, tag))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static Message resent(Message message) {
        message.getHeader().setBoolean(PossResend.FIELD, true);
        return message;
    }

    /** A firm that checks what it gets against the dictionary that the venue prints. */
    static FixFirm withOurDictionary(FixVenue venue, String name, Version version) {
        try {
            Path file = Files.writeString(venue.dir().resolve(version + ".xml"), Dictionary.xml(version));
            return venue.firm(name, version)
                    .set("DataDictionary", file.toString())
                    .logon();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
