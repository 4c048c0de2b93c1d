package com.example.checksum;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Loads the library that its argument names, and calls it. */
public final class Main {
    private Main() {}

    private static native int sum(byte[] data);

    private static native long adler32(byte[] data);

    private static native long tracedBytes();

    public static void main(String[] arguments) {
        System.load(Path.of(arguments[0]).toAbsolutePath().toString());
        System.out.println("built by " + Config.CONFIG_CC_NAME + " with: " + Config.CONFIG_HARDENING_FLAGS);
        System.out.println("pointers: " + Config.CONFIG_POINTER_SIZE + " bytes");
        byte[] data = "kconfig".getBytes(StandardCharsets.UTF_8);
        System.out.println("checksum: " + sum(data));
        System.out.println("Adler-32: " + (Config.CONFIG_ZLIB ? adler32(data) : "built without zlib"));
        System.out.println("traced bytes: " + tracedBytes());
    }
}
