package org.sweepguard;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.geotools.geometry.jts.JTS;
import org.junit.jupiter.api.Test;
import org.sweepguard.plan.Summary;

/** The three rings: each may use only those within it, and the libraries that it ships with. */
class RingsTest {
    private static final String[] PLANNER = ours(
            "space blend schedule sensor decompose allocate track transit team team.lanes team.ways team.route team.borders team.crew terrain sight log assess chance plan");
    private static final String[] PLANNING = join(PLANNER, ours("job collect"));
    private static final String[] GIS = ours("gis gis.crs gis.fix gis.raster export export.mission export.text wps");
    private static final String[] STANDALONE = ours("cli folder io io.format map page serve serve.gml");
    private static final String[] JTS = {"java..", "org.jspecify..", "org.locationtech.jts.."};

    /** GeoTools' own interfaces speak of units, and of the JDK's image readers. */
    private static final String[] GEOTOOLS = {"org.geotools..", "javax.imageio..", "javax.measure..", "si.uom.."};

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sweepguard");

    private static String[] ours(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "org.sweepguard." + name)
                .toArray(String[]::new);
    }

    private static String[] join(String[]... groups) {
        return Stream.of(groups).flatMap(Arrays::stream).toArray(String[]::new);
    }

    @Test
    void everyClassIsInARing() {
        classes().should().resideInAnyPackage(join(PLANNING, GIS, STANDALONE)).check(SOURCE);
    }

    @Test
    void planningUsesOnlyJts() {
        classes()
                .that()
                .resideInAnyPackage(PLANNING)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(join(PLANNING, JTS))
                .check(SOURCE);
    }

    @Test
    void gisAddsOnlyGeoTools() {
        classes()
                .that()
                .resideInAnyPackage(GIS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(join(GIS, PLANNING, JTS, GEOTOOLS))
                .check(SOURCE);
    }

    /** The summary is a plain value, which the processes pass on. */
    @Test
    void theStandaloneRingReachesThePlannerOnlyThroughTheProcesses() {
        noClasses()
                .that()
                .resideInAnyPackage(STANDALONE)
                .should()
                .dependOnClassesThat(resideInAnyPackage(PLANNER).and(not(belongToAnyOf(Summary.class))))
                .check(SOURCE);
    }

    /** Its limits are package-private, and its front door is for the plan's layers and the options alone. */
    @Test
    void missionsAreKnownOnlyWhereTheyAreAskedFor() {
        classes()
                .that()
                .resideInAPackage("org.sweepguard.export.mission")
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(".*\\.(export\\.mission\\..*|export\\.Missions|folder\\.(MissionOptions|PlanFiles))")
                .check(SOURCE);
    }

    /** A file's nested classes count as the file. */
    @Test
    void theFilesOfTheTeamPlannerFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().startsWith("org.sweepguard.team")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the files of the team planner";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void routingKnowsNoGeometry() {
        classes()
                .that()
                .resideInAnyPackage(ours("team.route"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(join(ours("team.route collect job"), new String[] {"java..", "org.jspecify.."}))
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.sweepguard.(**)").should().beFreeOfCycles().check(SOURCE);
    }
}
