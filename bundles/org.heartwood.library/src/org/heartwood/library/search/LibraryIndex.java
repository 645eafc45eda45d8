package org.heartwood.library.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** One library's entries in a Lucene index in memory. A document's number is its entry's place in the library. */
final class LibraryIndex {
    /** The words of an entry's reference, names, region, year and category. */
    static final String WORDS = "words";

    /** The subjects that its names mention. */
    static final String MENTIONS = "mentions";

    /** Its reference and its names, each whole and without remarks. */
    static final String NAME = "name";

    /** The subject that it is a factor for, as read from its name. */
    private static final String SUBJECT = "subject";

    private final List<Factor> factors;
    private final Map<String, List<Factor>> declared = new HashMap<>();
    private final IndexSearcher searcher;

    LibraryIndex(FactorLibrary library, Thesaurus thesaurus, Progress progress) {
        factors = library.factors();
        Map<String, List<String>> subjects = new HashMap<>();
        for (Map<String, String> row : library.table("subjects")) {
            String subject = row.getOrDefault("subject", "");
            String id = row.getOrDefault("id", "");
            subjects.computeIfAbsent(id, unused -> new ArrayList<>()).add(subject);
            library.matching(Names.key(id)).stream()
                    .filter(factor -> factor.id().equals(id))
                    .forEach(factor -> declared.computeIfAbsent(subject, unused -> new ArrayList<>())
                            .add(factor));
        }
        var directory = new ByteBuffersDirectory();
        // A merge could reorder the documents.
        var settings = new IndexWriterConfig(Words.ANALYZER)
                .setMergePolicy(NoMergePolicy.INSTANCE)
                .setUseCompoundFile(false);
        try {
            try (var writer = new IndexWriter(directory, settings)) {
                for (Factor factor : factors) {
                    progress.check();
                    writer.addDocument(document(
                            factor, thesaurus, subjects.getOrDefault(factor.id(), List.of()), library.aliases(factor)));
                }
            }
            searcher = new IndexSearcher(DirectoryReader.open(directory));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        searcher.setQueryCache(null);
    }

    private Document document(Factor factor, Thesaurus thesaurus, List<String> subjects, Stream<String> aliases) {
        var document = new Document();
        Provenance from = factor.provenance();
        Message category = factor.category().label();
        Stream.of(
                        factor.reference(),
                        from.region(),
                        String.valueOf(from.year()),
                        category.in(Locale.CHINESE),
                        category.in(Locale.ENGLISH))
                .forEach(text -> document.add(new TextField(WORDS, Words.folded(text), Field.Store.NO)));
        if (EpdCitation.of(factor).isPresent()) {
            // An EPD is asked for by its owner or its number as often as by its product.
            document.add(
                    new TextField(WORDS, Words.folded("EPD " + from.source().en()), Field.Store.NO));
        }
        keyword(document, NAME, Names.key(factor.reference()));
        subjects.forEach(subject -> keyword(document, MENTIONS, subject));
        for (String name : Stream.concat(
                        Stream.of(factor.name().zh(), factor.name().en()), aliases)
                .map(Words::folded)
                .collect(Collectors.toSet())) {
            document.add(new TextField(WORDS, name, Field.Store.NO));
            List<String> words = Words.of(name);
            keyword(document, NAME, String.join(" ", words));
            List<String> head = Words.of(MaterialRow.REMARK.split(name, 2)[0]);
            keyword(document, NAME, String.join(" ", head));
            Phrase phrase = thesaurus
                    .phrase(words, any -> factor.category() != Category.GAS)
                    .withoutNumbers();
            phrase.keeping(mention ->
                            !phrase.isOneCharacter(mention) || mention.subject().kind() == Subject.Kind.MATERIAL)
                    .subjects()
                    .flatMap(
                            subject -> subject.kind() == Subject.Kind.MATERIAL ? subject.lineage() : Stream.of(subject))
                    .forEach(subject -> keyword(document, MENTIONS, subject.id()));
            if (!declaresSubjects() && thesaurus.phrase(head, any -> true).isKnownFrom(0)) {
                subject(name, factor.category(), thesaurus)
                        .ifPresent(subject -> keyword(document, SUBJECT, subject.id()));
            }
        }
        return document;
    }

    /** Lucene refuses a term of over 32 kB, and nobody types a name that is nearly so long. */
    private static void keyword(Document document, String field, String value) {
        if (value.length() < 1000) {
            document.add(new StringField(field, value, Field.Store.NO));
        }
    }

    /** "Polypropylene, granulate" is a factor for polypropylene. "Polypropylene catalyst" only mentions it. */
    private static Optional<Subject> subject(String name, Category category, Thesaurus thesaurus) {
        if (category == Category.MATERIAL) {
            var row = new MaterialRow(thesaurus, name, "", "", true);
            return row.isPlainName()
                    ? row.read()
                            .filter(reading -> !reading.worked() && !row.remarksOtherThan(reading.subject()))
                            .map(Reading::subject)
                    : Optional.empty();
        }
        var row = new ServiceRow(
                thesaurus,
                category == Category.FUEL_SUPPLY ? Category.FUEL : category,
                MaterialRow.REMARK.split(name, 2)[0],
                "",
                name);
        return row.isPlainName() ? row.read().map(Reading::subject) : Optional.empty();
    }

    /** Whether the library has a table {@code subjects.csv}, whose order is that of its preference. */
    boolean declaresSubjects() {
        return !declared.isEmpty();
    }

    List<Factor> factorsFor(String subject) {
        return declaresSubjects()
                ? declared.getOrDefault(subject, List.of())
                : find(new TermQuery(new Term(SUBJECT, subject)));
    }

    List<Factor> find(Query query) {
        List<Factor> found = new ArrayList<>();
        try {
            Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
            for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
                Scorer scorer = weight.scorer(leaf);
                DocIdSetIterator hits = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
                while (hits.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                    found.add(factors.get(leaf.docBase + hits.docID()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }
}
