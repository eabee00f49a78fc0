package org.tauforge.experiments.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tauforge.cli.testing.Cli;
import org.tauforge.internal.catalogue.Bibliography;
import org.tauforge.internal.catalogue.Catalogue;
import org.tauforge.io.Library;

class BibliographyTest {
    @Test
    void everyPaperThatATestOrAStudyCitesHasAReference() {
        Stream<String> ofTests = Catalogue.standard().tests().stream()
                .flatMap(test -> Stream.of(test.citation(), test.checkedAgainst(), test.remark()));
        Stream<String> ofStudies = Library.standard().studies().stream().map(Library.Item::title);
        List<Bibliography.Citation> missing = Stream.concat(ofTests, ofStudies)
                .flatMap(text -> Bibliography.citations(text).stream())
                .filter(citation -> citation.references().isEmpty())
                .distinct()
                .toList();

        assertThat(missing)
                .as("add a line for each to engine/src/main/resources/org/tauforge/bibliography.txt")
                .isEmpty();
    }

    @Test
    void everyTestNamesItsSourceSoThatItCanBeLookedUp() {
        assertThat(Catalogue.standard().tests())
                .allSatisfy(test -> assertThat(Bibliography.citations(test.citation()))
                        .as("the source of %s, as Author and Author (year)", test.name())
                        .isNotEmpty());
    }

    @Test
    void everyReferenceIsWholeAndCanBeCited() {
        assertThat(Bibliography.all())
                .doesNotHaveDuplicates()
                .allMatch(line ->
                        line.matches("\\p{Lu}\\.[^()]+ \\(\\d{4}\\)\\. .{10,}[.?] .{3,}\\.( doi:10\\.\\d{4,}/\\S+)?"));
    }

    @Test
    void aCitationFitsOnlyItsOwnAuthorsYearAndJournal() {
        assertThat(Bibliography.referencesIn("Smith and Perron (1989); Perron (1888); Enders and Lee (2012, Nature)"))
                .isEmpty();
        assertThat(Bibliography.referencesIn("after Perron's (1989, 1990); Enders and Lee (2012, Economics Letters)"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("great crash"),
                        second -> assertThat(second).contains("changing mean"),
                        third -> assertThat(third).contains("flexible Fourier form"));
    }

    @Test
    void showPrintsTheReferences() {
        assertThat(Cli.run("show", "kss").succeeded())
                .contains("References", "Journal of Econometrics 112, 359-379", "doi:");
        assertThat(Cli.run("show", "perron-1989.toml").succeeded()).contains("#   P. Perron (1989). The great crash");
        assertThat(Cli.run("show", "bibliography").succeeded().lines()).containsAll(Bibliography.all());
    }
}
