package org.tauforge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tauforge.api", "org.tauforge.internal");

    private static final List<String> LEFT_TO_RIGHT = List.of(
            "numerics",
            "parallel",
            "syntax",
            "check",
            "process",
            "statistic",
            "search",
            "functions",
            "compile",
            "catalogue",
            "aggregate",
            "study",
            "run",
            "star",
            "inference",
            "surface",
            "compare",
            "table");

    @Test
    void aPackageImportsOnlyThoseToItsLeft() {
        String[] packages = LEFT_TO_RIGHT.stream()
                .map(name -> "org.tauforge.internal." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.tauforge.internal..")
                .should()
                .resideOutsideOfPackages(packages)
                .check(ENGINE);
        noClasses()
                .that()
                .resideInAPackage("org.tauforge.api")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(ENGINE);
        for (int j = 0; j < packages.length - 1; j++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[j])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, j + 1, packages.length))
                    .check(ENGINE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.tauforge.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(ENGINE);
    }

    @Test
    void noFamilyOfTestsImportsAnother() {
        slices().matching("org.tauforge.internal.catalogue.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ENGINE);
    }

    @Test
    void theRunnerKnowsNoTestByName() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.run..", "..internal.aggregate..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tauforge.internal.catalogue..")
                .check(ENGINE);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(ENGINE);
    }

    /** Their last bit may differ between processors, and before and after compilation. */
    @Test
    void noResultRestsOnAPlatformTranscendental() {
        Set<String> names =
                Set.of("exp", "expm1", "log", "log10", "log1p", "sin", "cos", "tan", "tanh", "pow", "cbrt", "hypot");
        assertThat(ENGINE.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
                .isNotEmpty()
                .noneMatch(call -> call.getTargetOwner().isEquivalentTo(Math.class) && names.contains(call.getName()));
    }
}
