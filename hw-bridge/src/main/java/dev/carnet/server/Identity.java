package dev.carnet.server;

import dev.carnet.journal.Disk;
import dev.carnet.journal.JournalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file that ties a folder to one place in one cluster. */
public final class Identity {
    /** In a venue's folder, all that Aeron Cluster keeps. */
    static final String FOLDER = "cluster";

    static final String FILE = "member";

    private static final String VERSION = "carnet-member 1";

    private final Path file;
    private final Members members;
    private volatile String cluster = "";

    /** Throws if the folder is another member's. It writes nothing. */
    public Identity(Path dir, Members members) throws IOException {
        this.members = members;
        file = dir.resolve(FOLDER).resolve(FILE);
        if (Files.exists(file)) {
            check(dir, Files.readAllLines(file));
        }
    }

    /** The cluster's name; empty until the folder has been part of one. */
    public String cluster() {
        return cluster;
    }

    /** Takes the name that the log gives. */
    void join(String name) {
        if (cluster.isEmpty()) {
            Path part = file.resolveSibling("member.part");
            try {
                Files.write(part, List.of(VERSION, members.list(), Integer.toString(members.own()), name));
                Disk.publish(part, file);
            } catch (IOException e) {
                throw new JournalException("cannot write " + file, e);
            }
            cluster = name;
        } else if (!cluster.equals(name)) {
            throw new JournalException(file + " is of the cluster " + cluster + ", and the log is of " + name);
        }
    }

    private void check(Path dir, List<String> lines) {
        if (lines.size() != 4 || !lines.get(0).equals(VERSION)) {
            throw new JournalException(file + " is damaged, or of a later release");
        }
        if (!lines.get(1).equals(members.list())) {
            throw new JournalException(dir + " belongs to the cluster " + lines.get(1) + ", not " + members.list()
                    + "; give that list, or an empty folder");
        }
        if (!lines.get(2).equals(Integer.toString(members.own()))) {
            throw new JournalException(dir + " is the folder of member " + lines.get(2) + ", not " + members.own());
        }
        cluster = lines.get(3);
    }
}
