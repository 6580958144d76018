package dev.carnet.server;

import dev.carnet.journal.JournalException;
import dev.carnet.journal.Snapshots;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.logbuffer.ControlledFragmentHandler.Action;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** A state as the frames of an Aeron stream, which the archive records with their checksums. */
final class SnapshotStreams {
    private static final int BUFFER_BYTES = 1 << 16;

    private SnapshotStreams() {}

    /** Waits whenever the archive is behind. */
    static void write(ExclusivePublication publication, IdleStrategy idle, Snapshots.Saver state) throws IOException {
        UnsafeBuffer frame = new UnsafeBuffer();
        OutputStream frames = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int sent = 0; sent < length; sent += frame.capacity()) {
                    frame.wrap(bytes, offset + sent, Math.min(length - sent, publication.maxPayloadLength()));
                    offer(publication, frame, idle);
                }
            }
        };
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(frames, BUFFER_BYTES));
        state.save(out);
        out.flush();
    }

    /** The buffer holds any frame, so each is read whole. */
    static DataInput read(Image image, IdleStrategy idle) {
        InputStream frames = new InputStream() {
            private final byte[] frame = new byte[BUFFER_BYTES];
            private int start;
            private int end;

            @Override
            public int read() {
                return fill() ? frame[start++] & 0xFF : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                if (!fill()) {
                    return -1;
                }
                int count = Math.min(length, end - start);
                System.arraycopy(frame, start, bytes, offset, count);
                start += count;
                return count;
            }

            private boolean fill() {
                while (start == end && !image.isEndOfStream()) {
                    if (image.isClosed()) {
                        throw new JournalException("the cluster's snapshot is damaged; replace this member");
                    }
                    idle.idle(image.controlledPoll(
                            (buffer, offset, length, header) -> {
                                buffer.getBytes(offset, frame, 0, length);
                                start = 0;
                                end = length;
                                return Action.BREAK;
                            },
                            1));
                }
                return start < end;
            }
        };
        return new DataInputStream(new BufferedInputStream(frames));
    }

    private static void offer(ExclusivePublication publication, UnsafeBuffer frame, IdleStrategy idle)
            throws IOException {
        idle.reset();
        for (long result = publication.offer(frame); result < 0; result = publication.offer(frame)) {
            if (result != Publication.BACK_PRESSURED && result != Publication.ADMIN_ACTION) {
                throw new IOException("the archive stopped recording a snapshot: " + Publication.errorString(result));
            }
            idle.idle();
        }
    }
}
