package io.github.kconfig4j.archives.walk;

import static io.github.kconfig4j.testkit.Archives.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Archives;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveWalkTest {
    @TempDir
    Path folder;

    private static byte[] tar(String packer, String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(
                packer.equals("gz")
                        ? new GZIPOutputStream(bytes)
                        : packer.equals("bz2") ? new BZip2CompressorOutputStream(bytes) : bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(content.length);
            out.putArchiveEntry(entry);
            out.write(content);
            out.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private List<String> walk(ArchiveWalk walk, String name, byte[] archive) {
        List<String> seen = new ArrayList<>();
        walk.walk(Archives.write(folder.resolve(name), archive), name, entry -> {
            if (entry.path.endsWith(".txt")) {
                seen.add(entry.place() + "=" + new String(entry.content(), UTF_8));
            }
        });
        return seen;
    }

    private List<String> walk(String name, byte[] archive) {
        return walk(new ArchiveWalk(place -> place.endsWith("skipped.zip"), List.of()), name, archive);
    }

    @Test
    void everyKindOpensInsideEveryOther() throws IOException {
        byte[] war = zip(
                "WEB-INF/lib/a.jar",
                zip("/a.txt", "one"),
                "b.tar.bz2",
                tar("bz2", "./b.txt", "two".getBytes(UTF_8)),
                "skipped.zip",
                zip("c.txt", ""),
                "text.jar",
                "no archive",
                "text.tar.gz",
                "");
        assertThat(walk("image.tar", tar("", "layer.tar.gz", tar("gz", "x.ear", zip("x.war", war)))))
                .containsExactly(
                        "image.tar!/layer.tar.gz!/x.ear!/x.war!/WEB-INF/lib/a.jar!/a.txt=one",
                        "image.tar!/layer.tar.gz!/x.ear!/x.war!/b.tar.bz2!/b.txt=two");
        assertThat(folder.toFile().list()).containsExactly("image.tar");
    }

    @Test
    void aJarMayStartWithAScript() {
        byte[] jar =
                ("#!/bin/sh\nexec java -jar $0\n" + new String(zip("a.txt", "one"), ISO_8859_1)).getBytes(ISO_8859_1);
        assertThat(walk("run.jar", jar)).containsExactly("run.jar!/a.txt=one");
        assertThat(walk("all.zip", zip("run.jar", jar))).containsExactly("all.zip!/run.jar!/a.txt=one");
    }

    @Test
    void aDamagedArchiveIsNamed() throws IOException {
        byte[] half = Arrays.copyOf(zip("a.txt", "one"), 40);
        assertThatThrownBy(() -> walk("a.war", zip("lib/b.jar", half)))
                .hasMessageStartingWith("a.war!/lib/b.jar: error: this archive is damaged");
        for (String name : List.of("a.jar", "a.tar", "a.tar.gz")) {
            for (String text : List.of("", "text", "long text ".repeat(200))) {
                assertThatThrownBy(() -> walk(name, text.getBytes(UTF_8)))
                        .hasMessageStartingWith(name + ": error: this archive is damaged");
            }
        }
        byte[] whole = tar("gz", "a.txt", new byte[9]);
        assertThatThrownBy(() -> walk("a.tgz", Arrays.copyOf(whole, whole.length - 4)))
                .hasMessageContaining("damaged");
    }

    @Test
    void noDamageGivesAnyOtherException() throws IOException {
        Random random = new Random(1);
        byte[] inner = zip("a.txt", "one ".repeat(50), "b.jar", zip("b.txt", "two"));
        int refused = 0;
        for (Map.Entry<String, byte[]> sound : new TreeMap<>(Map.of(
                        "a.zip",
                        inner,
                        "a.tar",
                        tar("", "a.jar", inner),
                        "a.tgz",
                        tar("gz", "a.jar", inner),
                        "a.tar.bz2",
                        tar("bz2", "a.jar", inner)))
                .entrySet()) {
            for (int round = 0; round < 300; round++) {
                byte[] damaged = sound.getValue().clone();
                random.ints(3, 0, damaged.length).boxed().toList().forEach(at -> damaged[at] = (byte) random.nextInt());
                try {
                    walk(sound.getKey(), damaged);
                } catch (KconfigException e) {
                    refused++;
                    assertThat(e).hasMessageStartingWith(sound.getKey());
                }
            }
        }
        assertThat(refused).isGreaterThan(600);
    }

    @Test
    void theLimitsEndAnAbsurdArchive() throws IOException {
        byte[] nested = zip("a.txt", "deep");
        for (int depth = 0; depth < 8; depth++) {
            nested = zip("n.zip", nested);
        }
        assertThat(walk("n.zip", nested)).hasSize(1);
        byte[] deeper = zip("n.zip", nested);
        assertThatThrownBy(() -> walk("n.zip", deeper)).hasMessageContaining("inside more than 8 others");
        byte[] two = zip("a", "", "b", "");
        assertThatThrownBy(() -> walk(
                        new ArchiveWalk(any -> false, List.of(), 5, 1 << 20), "a.zip", zip("a.zip", two, "b.zip", two)))
                .hasMessageContaining("more than 5 files");
        byte[] large = tar("gz", "zeros", new byte[2 << 20]);
        assertThatThrownBy(() -> walk(new ArchiveWalk(any -> false, List.of(), 5, 1 << 20), "a.tgz", large))
                .hasMessageContaining("beyond the limits: it unpacks to more");
    }

    @Test
    void aKnownJarStandsInOnlyForItsExactCopy() {
        byte[] lib = zip("a.txt", "one");
        Path known = Archives.write(folder.resolve("repository/lib.jar"), lib);
        byte[] war = zip("same/lib.jar", lib, "other/lib.jar", zip("a.txt", "two"));
        assertThat(walk(new ArchiveWalk(any -> false, List.of(known)), "a.war", war))
                .containsExactly("a.war!/same/lib.jar!/a.txt=one", "a.war!/other/lib.jar!/a.txt=two");
    }

    @Test
    void namesNeedNotBeUtf8() {
        byte[] latin = new String(zip("caf_.txt", "one"), ISO_8859_1)
                .replace("caf_", "caf\u00e9")
                .getBytes(ISO_8859_1);
        assertThat(walk("a.zip", latin)).singleElement().asString().endsWith(".txt=one");
    }
}
