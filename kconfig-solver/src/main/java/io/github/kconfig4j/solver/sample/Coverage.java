package io.github.kconfig4j.solver.sample;

import java.util.List;

/** The configurations that a search picked. Its counts are of the {@code unit}: pairs or values. */
public record Coverage(List<Pick> picks, String unit, long covered, long forbidden, long undecided) {}
