package com.smartsupplypro;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import jakarta.persistence.Entity;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Service;

class ArchitectureTest {
    private static final List<String> LOWEST_FIRST = List.of(
            "i18n",
            "time",
            "quantity",
            "pdf",
            "error",
            "validation",
            "storage",
            "web",
            "events",
            "access",
            "supplier",
            "inventory",
            "analytics",
            "purchasing",
            "scanning",
            "exchange",
            "demo");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("com.smartsupplypro");

    @Test
    void packagesDependOnlyDownward() {
        for (int i = 0; i < LOWEST_FIRST.size() - 1; i++) {
            String[] higher = LOWEST_FIRST.stream()
                    .skip(i + 1L)
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new);
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(tree(LOWEST_FIRST.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(higher)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageHasItsPlaceAndIsNullChecked() {
        for (JavaClass type : PRODUCT) {
            assertThat(type.getPackageName())
                    .matches("com\\.smartsupplypro(\\.(" + String.join("|", LOWEST_FIRST) + ")(\\.\\w+){0,2})?");
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
        }
    }

    @Test
    void theCatalogueKnowsNoBooksAndTheBooksKnowNoRoutes() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(tree("inventory.catalog"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(tree("inventory.books"))
                .check(PRODUCT);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(tree("inventory.catalog"), tree("inventory.books"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.smartsupplypro.inventory")
                .check(PRODUCT);
    }

    @Test
    void theBooksAndThePlacesDoNotKnowEachOther() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(tree("inventory.catalog"), tree("inventory.books"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(tree("inventory.places"), tree("inventory.whereabouts"))
                .check(PRODUCT);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(tree("inventory.places"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        tree("inventory.books"), tree("inventory.whereabouts"), "com.smartsupplypro.inventory")
                .check(PRODUCT);
    }

    @Test
    void costingNeedsNeitherSpringNorSqlNorTheRestOfTheBooks() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(tree("inventory.books.costing"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "java.sql..",
                        tree("storage"),
                        "com.smartsupplypro.inventory.books")
                .check(PRODUCT);
    }

    @Test
    void servicesAndEntitiesKnowNothingOfHttp() {
        ArchRuleDefinition.noClasses()
                .that()
                .areAnnotatedWith(Service.class)
                .or()
                .areAnnotatedWith(Entity.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "org.springframework.http..")
                .check(PRODUCT);
    }

    @Test
    void h2StaysBehindTwoTypes() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(tree("storage.h2"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(PRODUCT);
        assertThat(PRODUCT.getPackage("com.smartsupplypro.storage.h2").getClasses())
                .filteredOn(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("H2DataSource", "H2File");
    }

    // It can answer "not found" when its statement fails, as a locking one does on a read-only PostgreSQL.
    @Test
    void nothingIsLoadedByFindById() {
        ArchRuleDefinition.noClasses()
                .should()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.name("findById")))
                .check(PRODUCT);
    }

    private static String tree(String name) {
        return "com.smartsupplypro." + name + "..";
    }
}
