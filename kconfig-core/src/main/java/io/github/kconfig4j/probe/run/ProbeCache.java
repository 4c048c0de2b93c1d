package io.github.kconfig4j.probe.run;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.probe.Shell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Results of toolchain probes by key, in one checksummed file that is replaced whole. Every failure to read or write it
 * only means that probes run.
 */
final class ProbeCache {
    private static final String VERSION = "kconfig4j probe cache 2";
    private static final int MAX_ENTRIES = 4096;
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_RESULT = 16 << 10;

    private final Path file;
    private final Map<String, Shell.Result> stored;
    private final Map<String, Shell.Result> added = new ConcurrentHashMap<>();

    ProbeCache(Path folder) {
        file = folder.resolve("probes.cache");
        stored = read();
    }

    Shell.@Nullable Result get(String key) {
        return stored.get(key);
    }

    void put(String key, Shell.Result result) {
        if (result.output().length() <= MAX_RESULT && result.errors().length() <= MAX_RESULT) {
            added.put(key, result);
        }
    }

    void save() {
        if (added.isEmpty()) {
            return;
        }
        Map<String, Shell.Result> entries = new LinkedHashMap<>(added);
        // Read again: another process may have saved meanwhile.
        read().forEach(entries::putIfAbsent);
        Path temporary = file.resolveSibling(
                "probes." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            try {
                Files.write(temporary, serialize(entries));
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException unwritable) {
            // The next load runs the probes again.
        }
    }

    private static byte[] serialize(Map<String, Shell.Result> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(VERSION);
        int count = 0;
        for (Map.Entry<String, Shell.Result> entry : entries.entrySet()) {
            if (count++ < MAX_ENTRIES && out.size() < MAX_BYTES / 2) {
                out.writeUTF(entry.getKey());
                out.writeInt(entry.getValue().exitStatus());
                out.writeUTF(entry.getValue().output());
                out.writeUTF(entry.getValue().errors());
            }
        }
        out.writeLong(checksum(bytes.toByteArray(), out.size()));
        return bytes.toByteArray();
    }

    private Map<String, Shell.Result> read() {
        Map<String, Shell.Result> entries = new LinkedHashMap<>();
        try {
            byte[] bytes =
                    Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES ? Files.readAllBytes(file) : new byte[0];
            int length = bytes.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
                return entries;
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
            if (in.readUTF().equals(VERSION)) {
                while (in.available() > 0) {
                    entries.put(in.readUTF(), new Shell.Result(in.readInt(), in.readUTF(), in.readUTF()));
                }
            }
        } catch (IOException unreadable) {
            entries.clear();
        }
        return entries;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    /** 128 bits against accident, not against attack; starting a MessageDigest would cost more than all keys together. */
    static String digest(CharSequence text) {
        long a = 0x243F6A8885A308D3L;
        long b = 0x13198A2E03707344L;
        for (int i = 0; i < text.length(); i++) {
            a = (a ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
            a ^= a >>> 32;
            b = Long.rotateLeft(b + text.charAt(i), 23) * 0xC2B2AE3D27D4EB4FL + a;
        }
        return Long.toHexString(a) + "-" + Long.toHexString(b);
    }
}
