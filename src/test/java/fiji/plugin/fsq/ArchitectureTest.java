package fiji.plugin.fsq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "fiji.plugin.fsq.";
    private static final String ENGINE = "base geometry sky catalog option center lens halo analysis";
    private static final String HEADLESS = ENGINE + " photometry source io lenstool simulation";
    private static final String ALL_BUT_DOORS = HEADLESS + " picture picking draw job";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("fiji.plugin.fsq");

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "base, base, java",
        "geometry, base, java org.apache.commons.math3",
        "option, base geometry, java",
        "sky, base geometry, java",
        "catalog, base geometry sky, java",
        "center, base geometry catalog, java org.apache.commons.math3 net.imglib2",
        "lens, base geometry, java org.apache.commons.math3",
        "halo, base geometry catalog center lens, java org.apache.commons.math3",
        "analysis, base geometry sky catalog option center lens halo, java",
        "photometry, " + ENGINE + ", java org.apache.commons.math3 net.imglib2",
        "source, " + ENGINE + " photometry, java org.apache.commons.math3 net.imglib2",
        "io, " + ENGINE
                + ", java javax.xml org.xml.sax uk.ac.starlink nom.tam org.mozilla.universalchardet org.apache.commons.math3 net.imglib2",
        "lenstool, " + ENGINE + " io, java org.apache.commons.math3",
        "simulation, " + ENGINE + " io, java nom.tam org.apache.commons.math3 net.imglib2",
        "picture, " + HEADLESS
                + ", java javax ij net.imglib2 org.apache.commons.math3 com.drew com.adobe com.twelvemonkeys",
        "picking, " + HEADLESS + " picture, java ij",
        "draw, " + HEADLESS
                + " picture picking, java javax ij net.imglib2 org.apache.commons.math3 org.apache.pdfbox org.apache.fontbox de.rototor",
        "job, " + ALL_BUT_DOORS + ", java javax ij nom.tam",
        "ui, " + ALL_BUT_DOORS + ", java javax ij org.commonmark",
        "script, " + ALL_BUT_DOORS + ", java ij org.scijava net.imglib2",
        "cli, " + ALL_BUT_DOORS + ", java javax ij picocli net.imagej.patcher"
    })
    void eachPackageUsesOnlyWhatItMay(String name, String packages, String libraries) {
        String[] allowed = Stream.concat(
                        Stream.of((name + " " + packages).split(" ")).map(own -> ROOT + own),
                        Stream.of(libraries.split(" ")))
                .map(prefix -> prefix + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(ROOT + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void textKnowsNoTablesAndTablesKnowNoFormats() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "io.text")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + "io.table", ROOT + "io.catalog..", ROOT + "catalog")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "io.table")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "io.catalog..")
                .check(SOURCE);
    }

    /** A {@code MassModel} only keeps its fit, for a refit to go on from. */
    @Test
    void whatIsMeasuredKnowsNoOptimizer() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + "halo.posterior", ROOT + "halo.measure")
                .and()
                .doNotHaveSimpleName("MassModel")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + "halo.fit", ROOT + "halo.likelihood")
                .check(SOURCE);
    }

    @Test
    void theEngineNeedsNoWindowToolkit() {
        String[] engine =
                Stream.of(HEADLESS.split(" ")).map(name -> ROOT + name + "..").toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(engine)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..")
                .check(SOURCE);
    }

    @Test
    void noPackageEscapesTheTable() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getName().substring(ROOT.length()).split("\\.")[0])
                        .distinct())
                .containsExactlyInAnyOrder((ALL_BUT_DOORS + " ui script cli").split(" "));
    }

    @Test
    void doorsAnalyzeOnlyThroughTheRequestThatLoadsTheMembers() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + "ui..", ROOT + "script..", ROOT + "cli..")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName(ROOT + "analysis.Analysis")
                .check(SOURCE);
    }

    @Test
    void noStaticFieldCanChange() {
        fields().that().areStatic().should().beFinal().check(SOURCE);
    }
}
