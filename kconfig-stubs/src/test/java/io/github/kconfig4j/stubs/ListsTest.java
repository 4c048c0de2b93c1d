package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The question which list a type belongs in, and what each list gives. */
class ListsTest {
    private static final String GUARD = """
            @fw.Component @fw.Provider public class Guard extends fw.BaseFilter implements Port {
                @fw.Inject public Guard(Store store) {}
                @fw.Scheduled(1) public void filter() {}
                public int count(@fw.Given int from) { return 3; }
            }
            """;

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void framework() {
        project = new Project(folder)
                .withFramework()
                .main("public interface Port { int count(int from); }")
                .feature("@fw.Component public class Store {}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @fw.Component public class Thing {}                         | @Component
            public class Thing { @fw.Id private long id; }              | @Id
            public class Thing { void on(@fw.Given int event) {} }      | @Given
            public class Thing { java.util.List<@fw.Valid String> all; } | @Valid
            public record Thing(@fw.Id int id) {}                       | @Id
            public record Thing(@fw.Given int id) {}                    | @Given
            public enum Thing { @fw.Named("a") A }                      | @Named
            public interface Thing extends fw.Repository<String> {}     | the supertype Repository
            public class Thing extends OwnFilter {}                     | the supertype Filter
            public class Thing implements Api {}                        | the supertype Api with @Named
            @Stereotype public class Thing {}                           | @Stereotype
            """)
    void whatALibraryCanSeeIsAskedAboutAtTheLineThatUsesIt(String type, String reason) {
        project.feature(type)
                .main("public class OwnFilter implements fw.Filter { public void filter() {} }")
                .main("@fw.Named(\"/api\") public interface Api {}")
                .main(
                        "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @fw.Component public @interface Stereotype {}")
                .main("public class App {\n\n    Thing thing;\n}");
        String[] choices = {
            "<live><type>Thing</type></live>", "<beans><type>Thing</type></beans>", "<inert><type>Thing</type></inert>"
        };
        assertThat(project.log())
                .contains("App.java:3: warning: Thing has " + reason + " and is in no list, so by a guess its stub")
                .contains(choices);

        assertThatThrownBy(project.onlyUsed().stubs::generate)
                .isInstanceOf(KconfigException.class)
                .hasMessageContaining("App.java:3: error: this needs a stub of Thing, which has " + reason + ".")
                .hasMessageContainingAll(choices)
                .hasMessageNotContaining("Store");
    }

    @Test
    void aTypeThatASignatureNeedsIsAskedAboutWhereTheMemberIsUsed() {
        project.onlyUsed()
                .feature("public class Shop { public static java.util.List<Store> all() { return null; } }")
                .main("public class App {\n    Shop shop;\n    int size = Shop.all().size();\n}");
        assertThatThrownBy(project::generate).hasMessageContaining("App.java:3: error: this needs a stub of Store");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void neitherTheJdkNorWhatIsGoneOrForProcessorsIsAskedAbout(boolean forJava8) {
        project = new Project(folder.resolve("old"))
                .onlyUsed()
                .withFramework()
                .feature("""
                @fw.Provider @absent.Mark public class Panel extends javax.swing.table.DefaultTableModel implements absent.Plugin {
                    @java.beans.Transient public int size() { return 1; }
                }
                """)
                .main("public class App { int size = new Panel().size(); }");
        assertThat((forJava8 ? project.forJava8() : project).stub("Panel"))
                .contains("extends javax.swing", "@java.beans.Transient")
                .doesNotContain("@fw.");
    }

    @Test
    void aGuessIsToldOfOnlyWhereTheTypeIsUsed() {
        project.feature("public interface Rows extends fw.Repository<Store> {}")
                .feature("@fw.Component public class Unused {}")
                .caller("RowsTest.java", "class RowsTest { @fw.Inject Rows rows; }");
        assertThat(project.log())
                .contains(
                        "RowsTest.java:1: warning: Rows has the supertype Repository and is in no list, so by a guess its stub keeps its supertype Repository.",
                        "RowsTest.java:1: warning: Store has @Component and is in no list, so by a guess its stub drops @Component.")
                .doesNotContain("warning: Unused", "no framework");
    }

    @Test
    void anUnusedStubThatAFrameworkCanFindByItsSupertypeGetsAWarning() {
        project.main("@fw.Named(\"/api\") public interface Api {}").feature("public class Export implements Api {}");
        assertThat(project.log())
                .contains(
                        "Export.java:1: warning: the stub of Export keeps the supertype Api with @Named, by which a framework may");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBeanIsThereUnnamedNeedsNoOtherAndIsCalledByNobody(boolean onlyUsed) {
        project.feature(GUARD)
                .feature("@fw.Component public record Limits(int most) {}")
                .main("""
                Class<?> type = Class.forName("Guard");
                Port bean = (Port) type.getConstructor().newInstance();
                print(java.util.List.of(type.getAnnotations()), type.getConstructor().getAnnotations()[0], bean instanceof fw.Filter, bean.count(1),
                    Class.forName("Limits").getConstructor().newInstance());
                """);
        project.settings.onlyUsed(onlyUsed).beans(List.of("Guard", "Limits"));
        assertThat(project.run()).isEqualTo("[@fw.Component()] @fw.Inject() false 0 Limits[most=0]");
        assertThat(project.stub("Guard")).doesNotContain("@fw.Scheduled", "@fw.Given", "@fw.Provider");
        assertThat(project.log()).doesNotContain("warning");
        assertThat(project.generate().sources().containsKey("Store.java")).isEqualTo(!onlyUsed);
    }

    @Test
    void aClassThatOnlyItsInterfaceMayBringInIsNamedInTheLog() {
        project.onlyUsed().feature(GUARD);
        assertThat(project.generate().sources()).isEmpty();
        assertThat(project.log())
                .contains("info: Guard gets no stub", "as its Port, add <beans><type>Guard</type></beans>")
                .hasLineCount(1);
    }

    @Test
    void aMethodOfADroppedSupertypeStaysOnlyIfItIsCalledOnTheStub() {
        project.onlyUsed()
                .feature("public class Guard extends fw.BaseFilter { public void filter() {} }")
                .main(
                        "public class Own implements fw.Filter { public void filter() { new Guard() { int size = name().length(); }; } }")
                .main("new Own().filter(); print(1);");
        project.settings.inert(List.of("Guard"));
        assertThat(project.run()).isEqualTo("1");
        assertThat(project.stub("Guard")).doesNotContain("filter()");
    }

    @Test
    void whereABeanCannotKeepItsPromiseTheBuildSaysSo() {
        project.onlyUsed()
                .main("public class Job { @fw.Scheduled(1) public void run() {} }")
                .feature("@fw.Component public class Nightly extends Job {}")
                .feature(
                        "public class Spool extends java.util.zip.ZipFile { public Spool(String name) throws java.io.IOException { super(name); } }")
                .feature("public interface Rows extends fw.Repository<String> {}");
        project.settings.beans(List.of("Nightly", "Spool"));
        assertThat(project.log())
                .contains(
                        "warning: the stub of Nightly keeps the supertype Job with @Scheduled",
                        "warning: the stub of Spool still needs");
        project.settings.beans(List.of("Rows"));
        assertThatThrownBy(project.stubs::generate)
                .hasMessageContaining("Rows.java:1: error: Rows is listed in <beans>, but");
    }

    @Test
    void anInertStubDropsAllByWhichALibraryWouldFindItAndAFullNameBeatsAPattern() {
        project.onlyUsed()
                .main("@fw.Named(\"/api\") public interface Api { default int version() { return 2; } }")
                .feature(GUARD)
                .feature("public class Export extends Guard implements Api { public Export() { super(null); } }")
                .main("""
                        Guard guard = new Export();
                        print(guard instanceof Api, guard instanceof fw.Filter, guard instanceof Port, Guard.class.getAnnotations().length,
                            new Export().version(), guard.name().length(), Class.forName("Store").getAnnotations().length);
                        """);
        project.settings.inert(List.of("*")).live(List.of("Store"));
        assertThat(project.run()).isEqualTo("false false true 0 0 0 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLiveStubHasTheAnnotationsOfComponentsParametersAndTypes(boolean onlyUsed) {
        project.feature("""
                        public record Account(@fw.Named("a") String name, @fw.Id @fw.Given int id, java.util.List<@fw.Valid String> all, @fw.Maybe String nick) {
                            @fw.Wired public Account { java.util.Objects.requireNonNull(name); }
                        }
                        """)
                .feature(
                        "public interface Client extends fw.Filter { @fw.Scheduled(1) @fw.Maybe String call(@fw.Given int id); }")
                .main("""
                        var made = Account.class.getConstructors()[0];
                        var call = Class.forName("Client").getMethod("call", int.class);
                        print(new Account(null, 7, null, null).id(), Account.class.getMethod("name").getAnnotations()[0], Account.class.getDeclaredField("id").getAnnotations()[0],
                            made.getAnnotations()[0], made.getParameterAnnotations()[1][0], Account.class.getDeclaredField("all").getAnnotatedType(),
                            Account.class.getDeclaredField("nick").getAnnotatedType(), call.getParameterAnnotations()[0][0], call.getAnnotatedReturnType());
                        """);
        project.settings.onlyUsed(onlyUsed).live(List.of("Account", "Client"));
        assertThat(project.run())
                .isEqualTo(
                        "7 @fw.Named(\"a\") @fw.Id() @fw.Wired() @fw.Given() java.util.List<@fw.Valid() java.lang.String>"
                                + " @fw.Maybe() java.lang.String @fw.Given() @fw.Maybe() java.lang.String");
        assertThat(project.log()).doesNotContain("warning");
    }

    @Test
    void dataThatALiveConstructorLosesGetsAWarning() {
        project.onlyUsed()
                .feature("""
                public class Cart {
                    private final java.util.List<String> lines;
                    private final int size;
                    public Cart(java.util.List<String> lines, int size) { this.lines = java.util.List.copyOf(lines); this.size = size; }
                    public java.util.List<String> lines() { return lines; }
                    public boolean equals(Object other) { return other instanceof Cart; }
                }
                """)
                .main("Cart cart = new Cart(java.util.List.of(\"milk\"), 1); print(cart.lines(), cart.equals(cart));");
        project.settings.live(List.of("Cart"));
        assertThat(project.run()).isEqualTo("[] true");
        assertThat(project.log())
                .contains("Cart.java:4: warning: the stub of Cart is live, but this constructor loses lines, which");
    }

    @Test
    void aLiveClassMayCallAPrivateConstructorOfItsFile() {
        project.onlyUsed()
                .feature("public class Shape { private Shape() {} public static class Dot extends Shape {} }");
        project.settings.live(List.of("Shape*"));
        assertThat(project.main("print(new Shape.Dot() != null);").run()).isEqualTo("true");
    }

    @Test
    void aLiveClassHoldsDataButNoneOfTheRealCode() {
        project.feature("""
                        @fw.Component public class Invoice {
                            public static final String UNUSED = "formula";
                            @fw.Id private Long id;
                            private final String who;
                            private int total = 5;
                            private java.util.List<String> lines = new java.util.ArrayList<>(java.util.List.of("real"));
                            private Invoice() { this("nobody"); }
                            public Invoice(String who) { this.who = who; System.out.print("real"); }
                            public Long getId() { return id; }
                            public String getWho() { return this.who; }
                            public int getTotal() { return total; }
                            public Invoice total(int value) { total = value; return this; }
                            public java.util.List<String> getLines() { return lines; }
                            @fw.Named("tax") private int tax() { return total * 19; }
                            public int unusedDiscount() { return total / 2; }
                        }
                        """)
                .feature(
                        "public enum Tier { A(\"a\"), B(\"b\"); private final String code; Tier(String code) { this.code = code; } @fw.Primary public String code() { return code; } }")
                .feature(
                        "public enum Odd { A(UNUSED()); final int size; Odd(int size) { this.size = size; } static int UNUSED() { return 1; } }")
                .main("""
                        var plain = Invoice.class.getDeclaredConstructor();
                        plain.setAccessible(true);
                        Invoice invoice = new Invoice("ann");
                        print(invoice.getId(), Invoice.class.getMethod("getWho").invoke(invoice), invoice.getTotal(), invoice.total(8).getTotal(), invoice.getLines(),
                            plain.newInstance().getWho(), Invoice.class.getDeclaredField("id").getAnnotations()[0], Tier.B.code());
                        """);
        project.settings.live(List.of("Invoice", "Tier", "Odd"));
        assertThat(project.stubs
                        .classPath(List.of(folder.resolve("library")))
                        .generate()
                        .diagnostics()
                        .toString())
                .contains("warning: the stub of Invoice is live, but leaves out id with its @Id");

        assertThat(project.onlyUsed().run()).isEqualTo("null ann 5 8 [] nobody @fw.Id() b");
        assertThat(project.allStubs()).doesNotContainIgnoringCase("unused").doesNotContain("real", "19");
        assertThat(project.log())
                .contains(
                        "the live stub of Invoice lacks the code of a constructor, tax",
                        "warning: the stub of Odd is live, but its constants lose");
    }
}
