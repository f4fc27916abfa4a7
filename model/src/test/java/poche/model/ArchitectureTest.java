package poche.model;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "topology", "geometry", "library", "sketch", "usage", "drawing", "building", "analysis", "sheet", "format");
    private static final JavaClasses MODEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("poche.model");

    @Test
    void eachPackageImportsOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(MODEL);
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .check(MODEL);
        }
    }

    @Test
    void theModelNeedsNoDisplay() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..")
                .check(MODEL);
        noClasses()
                .that()
                .resideOutsideOfPackage("..png")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..")
                .check(MODEL);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "poche.model." + name + "..").toArray(String[]::new);
    }
}
