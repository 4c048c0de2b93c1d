package io.github.kconfig4j;

import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.format.BuildFiles;
import io.github.kconfig4j.format.Changes;
import io.github.kconfig4j.format.DataFiles;
import io.github.kconfig4j.format.Defconfig;
import io.github.kconfig4j.format.DotConfig;
import io.github.kconfig4j.format.JavaClass;

/** A file format that a configuration can be written in. */
public final class Format {
    private enum Kind {
        DOT_CONFIG,
        DEFCONFIG,
        AUTO_CONF,
        AUTOCONF_H,
        KCONFIG_H,
        STUB_H,
        RUSTC_CFG,
        JSON,
        CMAKE,
        PROPERTIES,
        JAVA,
        CHANGES
    }

    /** The full {@code .config}. */
    public static final Format DOT_CONFIG = new Format(Kind.DOT_CONFIG);

    /** Only what differs from the defaults, as {@code savedefconfig} writes it. */
    public static final Format DEFCONFIG = new Format(Kind.DEFCONFIG);

    /** {@code auto.conf}, for make. */
    public static final Format AUTO_CONF = new Format(Kind.AUTO_CONF);

    /** {@code autoconf.h}, for C. */
    public static final Format AUTOCONF_H = new Format(Kind.AUTOCONF_H);

    /** {@code kconfig.h}, with {@code IS_ENABLED} and its kin. It belongs beside {@code autoconf.h}. */
    public static final Format KCONFIG_H = new Format(Kind.KCONFIG_H);

    /** {@code stub.h}, with {@code STUB_UNLESS}. It belongs beside {@code autoconf.h}. */
    public static final Format STUB_H = new Format(Kind.STUB_H);

    /** {@code rustc_cfg}: flags for rustc. */
    public static final Format RUSTC_CFG = new Format(Kind.RUSTC_CFG);

    /** One JSON object with every symbol. */
    public static final Format JSON = new Format(Kind.JSON);

    /** A CMake script that sets a variable for every symbol. */
    public static final Format CMAKE = new Format(Kind.CMAKE);

    /** A Java properties file with every symbol. */
    public static final Format PROPERTIES = new Format(Kind.PROPERTIES);

    private final Kind kind;
    private final String className;

    private final Assignments base;

    private Format(Kind kind) {
        this(kind, "", Assignments.none());
    }

    private Format(Kind kind, String className, Assignments base) {
        this.kind = kind;
        this.base = base;
        this.className = className;
    }

    /**
     * Returns the format of a Java class with a compile-time constant for every symbol.
     *
     * @throws IllegalArgumentException if Java does not allow the name
     */
    public static Format javaClass(String qualifiedName) {
        if (!JavaClass.isClassName(qualifiedName)) {
            throw new IllegalArgumentException("'" + qualifiedName + "' is not a valid name for a Java class");
        }
        return new Format(Kind.JAVA, qualifiedName, Assignments.none());
    }

    /**
     * Returns the format of a fragment that gives the configuration when laid over {@code base}. It leaves out what the
     * defaults give and what it supersedes, and takes back what {@code base} asks for in vain.
     */
    public static Format changesFrom(Assignments base) {
        return new Format(Kind.CHANGES, "", base);
    }

    String render(Values values, Kconfig kconfig) {
        String prefix = kconfig.prefix();
        return switch (kind) {
            case DOT_CONFIG -> DotConfig.render(values, prefix);
            case DEFCONFIG -> Defconfig.render(values, prefix);
            case AUTO_CONF -> BuildFiles.autoConf(values, prefix);
            case AUTOCONF_H -> BuildFiles.autoconfHeader(values, prefix);
            case KCONFIG_H -> BuildFiles.fixedHeader("kconfig.h");
            case STUB_H -> BuildFiles.fixedHeader("stub.h");
            case RUSTC_CFG -> BuildFiles.rustcCfg(values, prefix);
            case JSON -> DataFiles.json(values, prefix);
            case CMAKE -> DataFiles.cmake(values, prefix);
            case PROPERTIES -> DataFiles.properties(values, prefix);
            case CHANGES ->
                Changes.render(
                        values,
                        prefix,
                        text -> kconfig.values(base.then(Assignments.ofText(text, "changes")), Integer.MAX_VALUE));
            case JAVA -> JavaClass.render(values, prefix, className);
        };
    }

    @Override
    public String toString() {
        return kind == Kind.JAVA ? "Java class " + className : kind.name();
    }
}
