package com.smartsupplypro;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.totals.Differences;
import com.smartsupplypro.ledger.totals.TotalsRevision;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.web.Write;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.validation.Valid;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.mapstruct.Mapper;
import org.springframework.core.ResolvableType;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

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
            "attachments",
            "fields",
            "supplier",
            "locations",
            "catalog",
            "ledger",
            "stock",
            "analytics",
            "purchasing",
            "making",
            "selling",
            "scanning",
            "exchange",
            "demo");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("com.smartsupplypro");
    private static final DescribedPredicate<JavaClass> CONTROLLERS =
            annotatedWith(RestController.class).forSubtype();

    @Test
    void packagesDependOnlyDownward() {
        for (int i = 0; i < LOWEST_FIRST.size() - 1; i++) {
            String[] higher = LOWEST_FIRST.stream()
                    .skip(i + 1L)
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new);
            noClasses()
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
    void theLedgerHasOneDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("ledger"))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage(tree("ledger.costing"), tree("ledger.entries"), tree("ledger.places"))
                                .or(belongToAnyOf(TotalsRevision.class, Differences.class)))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("ledger"))
                .should()
                .callMethodWhere(
                        target(owner(type(Item.class))).and(target(nameMatching("settle|keepByPlace|noteLastCount"))))
                .check(PRODUCT);
        assertThat(publicTypesIn("ledger")).containsExactly("Ledger");
        assertThat(Ledger.class.getDeclaredMethods())
                .filteredOn(method -> !Modifier.isPrivate(method.getModifiers()))
                .extracting(Method::getName)
                .containsExactly("post");
    }

    @Test
    void theLedgerKnowsNoRequestsAndNoRoutes() {
        noClasses()
                .that()
                .resideInAPackage(tree("ledger"))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "jakarta.servlet..",
                                "org.springframework.http..",
                                "org.springframework.web..",
                                "jakarta.validation..")
                        .or(nameMatching("com\\.smartsupplypro\\..*(Request|Response)"))
                        .or(type(Elements.class)))
                .check(PRODUCT);
    }

    @Test
    void whatPeopleEditIsAnEntityWithASpringDataRepository() {
        List<Class<?>> kept = PRODUCT.stream()
                .filter(type -> type.isAssignableTo(JpaRepository.class))
                .<Class<?>>map(repository -> ResolvableType.forClass(JpaRepository.class, repository.reflect())
                        .resolveGeneric(0))
                .toList();

        assertThat(kept)
                .allMatch(type -> type.isAnnotationPresent(Entity.class))
                .extracting(Class::getSimpleName)
                .containsExactlyInAnyOrder(
                        "Supplier",
                        "Item",
                        "Account",
                        "ApiToken",
                        "PurchaseOrder",
                        "Offer",
                        "Location",
                        "Lot",
                        "Reservation",
                        "Recipe",
                        "Webhook",
                        "Company",
                        "Closing",
                        "Bill",
                        "Attachment",
                        "JournalAccounts",
                        "OwnField");
        assertThat(PRODUCT)
                .filteredOn(type -> type.isAnnotatedWith(Entity.class))
                .hasSameSizeAs(kept);
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Entity.class)
                .should()
                .haveNameMatching("set[A-Z].*")
                .check(PRODUCT);
    }

    @Test
    void controllersServicesAndValidatorsTouchNoSql() {
        noClasses()
                .that(CONTROLLERS.or(annotatedWith(Service.class)).or(simpleNameEndingWith("Validator")))
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..")
                        .or(belongToAnyOf(Select.class, Batches.class)))
                .check(PRODUCT);
    }

    @Test
    void controllersReachNoRepositoryAndNoEntity() {
        noClasses()
                .that(CONTROLLERS)
                .should()
                .dependOnClassesThat(assignableTo(JpaRepository.class)
                        .or(annotatedWith(Repository.class))
                        .or(annotatedWith(Entity.class))
                        .or(type(EntityManager.class))
                        .or(type(Ledger.class)))
                .check(PRODUCT);
    }

    @Test
    void everyRequestBodyIsValidated() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(method -> method.getParameters().stream())
                        .filter(parameter -> parameter.isAnnotatedWith(RequestBody.class)))
                .isNotEmpty()
                .allMatch(body -> body.isAnnotatedWith(Valid.class) || body.isAnnotatedWith(Validated.class));
    }

    /** Imports write through the other features, and so by their rules. */
    @Test
    void everyFeatureThatWritesHasAValidatedServiceAndAValidator() {
        assertThat(PRODUCT.stream()
                        .filter(CONTROLLERS)
                        .filter(controller -> uses(controller, type(Write.class)))
                        .filter(controller -> !controller.getPackageName().contains(".exchange.")))
                .isNotEmpty()
                .allSatisfy(controller -> assertThat(controller.getPackage().getClasses())
                        .as(controller.getName())
                        .anyMatch(service -> service.isAnnotatedWith(Service.class)
                                && service.isAnnotatedWith(Validated.class)
                                && uses(service, simpleNameEndingWith("Validator"))));
    }

    @Test
    void everyEntityHasAMapper() {
        assertThat(PRODUCT.stream().filter(annotatedWith(Entity.class)))
                .allSatisfy(entity -> assertThat(entity.getDirectDependenciesToSelf())
                        .as(entity.getName())
                        .anyMatch(use -> use.getOriginClass().isInterface()
                                && use.getOriginClass().isAnnotatedWith(Mapper.class)));
    }

    @Test
    void valueAndPlacesDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAnyPackage(tree("ledger.costing"), tree("ledger.entries"), tree("ledger.totals"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(tree("ledger.places"))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(tree("ledger.places"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(tree("ledger.costing"), tree("ledger.totals"), "com.smartsupplypro.ledger")
                .check(PRODUCT);
    }

    @Test
    void costingNeedsNeitherSpringNorSqlNorTheRestOfTheBooks() {
        noClasses()
                .that()
                .resideInAPackage(tree("ledger.costing"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "java.sql..",
                        tree("storage"),
                        tree("ledger.entries"),
                        "com.smartsupplypro.ledger")
                .check(PRODUCT);
    }

    @Test
    void servicesAndEntitiesKnowNothingOfHttp() {
        noClasses()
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
        noClasses()
                .that()
                .resideOutsideOfPackage(tree("storage.h2"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(PRODUCT);
        assertThat(publicTypesIn("storage.h2")).containsExactlyInAnyOrder("H2DataSource", "H2File");
    }

    // It can answer "not found" when its statement fails, as a locking one does on a read-only PostgreSQL.
    @Test
    void nothingIsLoadedByFindById() {
        noClasses()
                .should()
                .callMethodWhere(target(HasName.Predicates.name("findById")))
                .check(PRODUCT);
    }

    private static boolean uses(JavaClass user, DescribedPredicate<JavaClass> used) {
        return user.getDirectDependenciesFromSelf().stream()
                .map(Dependency::getTargetClass)
                .anyMatch(used);
    }

    private static List<String> publicTypesIn(String name) {
        return PRODUCT.getPackage("com.smartsupplypro." + name).getClasses().stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName)
                .toList();
    }

    private static String tree(String name) {
        return "com.smartsupplypro." + name + "..";
    }
}
