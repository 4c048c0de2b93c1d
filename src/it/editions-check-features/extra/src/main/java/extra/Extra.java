package extra;

/** Only Gson brings the annotation. */
@com.google.errorprone.annotations.Immutable
public class Extra {}
