package io.patterndocs;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Page;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("io.patterndocs");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.patterndocs.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** Sources records what is read, which is how the preview knows what to watch. */
    @Test
    void aBuildReadsTheProjectOnlyThroughSources() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..site..",
                        "..markdown..",
                        "..compose..",
                        "..search..",
                        "..check..",
                        "..pipeline..",
                        "..source..")
                .and()
                .doNotBelongToAnyOf(Sources.class)
                .and()
                .doNotHaveSimpleName("FileVersion")
                .should()
                .callCodeUnitWhere(target(nameMatching("read.*|lines|list.*|walk.*|new.*(Stream|Reader|Channel)"))
                        .and(target(owner(belongToAnyOf(Files.class, File.class))))
                        .or(target(owner(belongToAnyOf(FileInputStream.class, FileReader.class)))))
                .check(CLASSES);
    }

    /** A page's coarse key covers only the titles and front matter of other pages. These classes show a page's own text. */
    @Test
    void viewsReadNeitherOtherPagesTextNorFiles() {
        noClasses()
                .that()
                .resideInAPackage("io.patterndocs.site.view..")
                .and()
                .haveNameNotMatching(
                        ".*\\.(ArticleView|Badges|GuideContents|Outline|PageView|PassageHtml|SearchEntries|Sheet\\$Body)")
                .and()
                // The coarse key of every page covers what these read.
                .haveNameNotMatching(".*\\.(GuideIndex|MentionedTitles|StatementArticles)")
                .should()
                .callMethod(Article.class, "rendered")
                .orShould()
                .callMethod(Page.class, "text")
                .orShould()
                .callMethod(Guide.class, "parts")
                .orShould()
                .callMethod(Project.class, "sources")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.tomlj, source",
        "org.snakeyaml, source",
        "com.vladsch, markdown.internal",
        "com.vladsch.flexmark.parser.internal, markdown.internal.flexmark",
        "com.vladsch.flexmark.parser.core, markdown.internal.flexmark",
        "org.jsoup, markdown",
        "org.treesitter, internal.syntax",
        "org.fife, markdown",
        "freemarker, site",
        "picocli, cli",
        "me.tongfei, cli",
        "com.sun.net.httpserver, serve",
        "io.methvin, serve"
    })
    void eachLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.patterndocs." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    /** Only the list of languages knows them. */
    @Test
    void theSamplesNameNoLanguage() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/patterndocs/samples"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .doesNotContainPattern(
                                    "(?i)python|\\bjava\\b(?!\\.)|(?:java|type)script|c\\+\\+|\\bcpp|golang|\\brust"));
        }
        noClasses()
                .that()
                .resideInAPackage("io.patterndocs.samples..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.patterndocs.internal.languages.*..")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .exists());
    }

    @Test
    void onlyTheRunnerStartsProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.patterndocs.runner..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ProcessBuilder.class)
                .check(CLASSES);
    }

    @Test
    void composingDoesNotDependOnTheRunner() {
        noClasses()
                .that()
                .resideInAPackage("io.patterndocs.compose..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.patterndocs.runner..")
                .check(CLASSES);
    }

    @Test
    void onlyCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.patterndocs.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void noStaticFieldIsAssignable() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(CLASSES);
    }
}
