package dev.carnet.server;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.carnet.journal.JournalException;
import io.aeron.archive.Archive;
import io.aeron.archive.client.ArchiveException;
import io.aeron.logbuffer.FrameDescriptor;
import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.agrona.BitUtil;
import org.agrona.IoUtil;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A kill can stop a write between two pages. An archive then refuses to start until someone has removed the half-written
 * frame. The member never told anyone that it had that frame, so it is safe to do so unasked.
 */
final class TornFrames {
    /** Aeron names the file only in its message. */
    private static final Pattern COMPLAINT =
            Pattern.compile("incomplete last fragment straddling page boundary in file: (.+\\.rec)");

    private TornFrames() {}

    /** Starts an archive, having removed the last frame of each recording that it finds torn. */
    static Archive launchDespite(Supplier<Archive.Context> context) {
        Set<String> mended = new HashSet<>();
        while (true) {
            try {
                return Archive.launch(context.get());
            } catch (ArchiveException e) {
                Matcher torn = COMPLAINT.matcher(String.valueOf(e.getMessage()));
                if (!torn.find() || !mended.add(torn.group(1))) {
                    throw e;
                }
                removeLast(Path.of(torn.group(1)));
            }
        }
    }

    /** Every recording of a member starts at position 0, so each of its files starts with a frame. */
    private static void removeLast(Path segment) {
        try (FileChannel file = FileChannel.open(segment, READ, WRITE)) {
            MappedByteBuffer mapped = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size());
            UnsafeBuffer frames = new UnsafeBuffer(mapped);
            int last = 0;
            int end = 0;
            while (end < frames.capacity() && FrameDescriptor.frameLength(frames, end) > 0) {
                last = end;
                end += BitUtil.align(FrameDescriptor.frameLength(frames, end), FrameDescriptor.FRAME_ALIGNMENT);
            }
            frames.setMemory(last, Math.min(end, frames.capacity()) - last, (byte) 0);
            mapped.force();
            IoUtil.unmap(mapped);
        } catch (IOException e) {
            throw new JournalException("cannot remove a half-written frame from " + segment, e);
        }
    }
}
