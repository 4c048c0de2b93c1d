/** The HTML report: see {@link io.github.kconfig4j.report.HtmlReport}. */
@NullMarked
package io.github.kconfig4j.report;

import org.jspecify.annotations.NullMarked;
