package dev.carnet.fix;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * A file that grows by checksummed records. It starts with a version byte and {@code FIX}; a record is its length, a
 * CRC-32C of that length, a CRC-32C of its body, and its body.
 */
final class RecordFile implements Closeable {
    static final int START = 4;

    private static final byte VERSION = 1;
    private static final byte[] MAGIC = {VERSION, 'F', 'I', 'X'};
    private static final int HEAD = 3 * Integer.BYTES;

    private final Path path;
    private FileChannel channel;
    private long size;

    /** Hears a record's body, and says whether to go on. */
    interface Reader {
        boolean read(long position, ByteBuffer body) throws IOException;
    }

    private RecordFile(Path path) throws IOException {
        this.path = path;
        channel = channel(path);
        size = channel.size();
    }

    /** Reads every record, and drops a last one that is torn. */
    static RecordFile open(Path path, Reader reader) throws IOException {
        RecordFile file = new RecordFile(path);
        try {
            file.checkVersion();
            file.size = file.read(START, reader);
            file.channel.truncate(file.size);
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Returns the position at which it stopped. */
    long read(long from, Reader reader) throws IOException {
        long at = from;
        while (size - at >= HEAD) {
            ByteBuffer head = bytes(at, HEAD);
            int length = head.getInt(0);
            if (length < 0 || head.getInt(Integer.BYTES) != crc(head.slice(0, Integer.BYTES))) {
                requireBlank(at, at);
                break;
            }
            long next = at + HEAD + length;
            if (next > size) {
                break;
            }
            ByteBuffer body = bytes(at + HEAD, length);
            if (head.getInt(2 * Integer.BYTES) != crc(body.duplicate())) {
                requireBlank(at, next);
                break;
            }
            if (!reader.read(at, body)) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** Returns the record's position. */
    long append(ByteBuffer body) throws IOException {
        long position = size;
        try {
            size += write(channel, position, record(body));
        } catch (IOException e) {
            // A shorter record must not be followed by the rest of this one.
            channel.truncate(position);
            throw e;
        }
        return position;
    }

    /** Puts one record in the place of them all, or fails and changes nothing. */
    long replace(ByteBuffer body) throws IOException {
        Path draft = path.resolveSibling(path.getFileName() + ".new");
        try (FileChannel fresh = channel(draft)) {
            fresh.truncate(0);
            write(fresh, 0, ByteBuffer.wrap(MAGIC));
            write(fresh, START, record(body));
            fresh.force(false);
        }
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        channel.close();
        channel = channel(path);
        size = channel.size();
        return START;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    IOException damaged(String where) {
        return new IOException(path.getFileName() + " is damaged " + where);
    }

    private void checkVersion() throws IOException {
        int present = (int) Math.min(size, START);
        ByteBuffer found = bytes(0, present);
        if (!found.equals(ByteBuffer.wrap(MAGIC, 0, present))) {
            throw new IOException(path.getFileName()
                    + (present == START && found.slice(1, START - 1).equals(ByteBuffer.wrap(MAGIC, 1, START - 1))
                            ? " is of version " + found.get(0) + ", and this gateway reads version " + VERSION
                            : " is not a FIX session's store"));
        }
        if (present < START) {
            size = write(channel, 0, ByteBuffer.wrap(MAGIC));
        }
    }

    /** A bad record is a torn one only if nothing follows it but the zeros that a power cut may leave. */
    private void requireBlank(long record, long from) throws IOException {
        int step = 1 << 16;
        for (long at = from; at < size; at += step) {
            int length = (int) Math.min(step, size - at);
            if (!bytes(at, length).equals(ByteBuffer.allocate(length))) {
                throw damaged("at byte " + record + ": the checksum is wrong");
            }
        }
    }

    private ByteBuffer bytes(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw damaged("at byte " + position + ": it has been cut short");
            }
        }
        return bytes.flip();
    }

    private static ByteBuffer record(ByteBuffer body) {
        ByteBuffer record = ByteBuffer.allocate(HEAD + body.remaining()).putInt(body.remaining());
        return record.putInt(crc(record.slice(0, Integer.BYTES)))
                .putInt(crc(body.duplicate()))
                .put(body)
                .flip();
    }

    private static int write(FileChannel to, long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            to.write(bytes, position + bytes.position());
        }
        return bytes.limit();
    }

    private static int crc(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static FileChannel channel(Path path) throws IOException {
        return FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }
}
