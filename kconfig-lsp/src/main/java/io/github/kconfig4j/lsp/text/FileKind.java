package io.github.kconfig4j.lsp.text;

import java.util.regex.Pattern;

/** How a file spells symbols. */
public enum FileKind {
    KCONFIG,
    /** A configuration, a defconfig, an edition or a fragment. */
    VALUES,
    POM,
    /** Code, a build script or any other text, which has names with their prefix. */
    OTHER;

    private static final Pattern KCONFIG_NAME = Pattern.compile(
            "(Kconfig([._-].*)?|Config\\.in(\\..*)?|.*\\.[kK]config)(?<!\\.(java|kt|class|c|h|py|cmake|md|rst|txt|html|orig|rej))(?<!~)");
    private static final Pattern VALUES_NAME =
            Pattern.compile("\\.config|.*defconfig|prj(_.*)?\\.conf|sdkconfig(\\.(defaults|ci)(\\..*)?)?");
    private static final Pattern PERHAPS_VALUES_NAME = Pattern.compile(".*\\.(config|conf|cfg|fragment)");

    public static boolean isKconfigName(String name) {
        return KCONFIG_NAME.matcher(name).matches();
    }

    public static boolean isValuesName(String name) {
        return VALUES_NAME.matcher(name).matches();
    }

    /** Tells the kind of a file of which no build knows. Many programs have a {@code .conf}, so that needs a line with the prefix. */
    public static FileKind of(Document file, String prefix) {
        String name = file.name();
        if (isKconfigName(name)) {
            return KCONFIG;
        } else if (isValuesName(name) || file.language.equals("kconfig-values")) {
            return VALUES;
        } else if (PERHAPS_VALUES_NAME.matcher(name).matches()) {
            boolean assigns = !prefix.isEmpty()
                    && file.text.lines().anyMatch(line -> line.startsWith(prefix) || line.startsWith("# " + prefix));
            return assigns ? VALUES : OTHER;
        }
        return name.equals("pom.xml") ? POM : file.language.equals("kconfig") ? KCONFIG : OTHER;
    }
}
