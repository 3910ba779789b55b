#include "ui/style/shortnames.h"

#include "ui/style/shapedtext.h"

#include <QFontMetricsF>
#include <QRegularExpression>

#include <algorithm>

namespace {

// A number, a word, a part of a word in camel case, or one character of a script without spaces.
QRegularExpressionMatchIterator nameWordsOf(const QString &name)
{
    static const QRegularExpression word(R"(\p{N}+|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L})");
    return word.globalMatch(name);
}

// Neighbouring words that are shared by as many names.
struct WordRun
{
    QStringList words;
    qsizetype start = 0;
    qsizetype end = 0;
    qsizetype sharers = 0;
    bool isKept = true;
};

QString joinPhrases(const QString &name, const QList<WordRun> &phrases)
{
    const QString gap = name.contains(' ') ? " … " : "…";
    QString text;
    const WordRun *last = nullptr;
    for (const WordRun &phrase : phrases) {
        if (!phrase.isKept)
            continue;
        const bool follows = last && last + 1 == &phrase;
        const qsizetype from = follows ? last->end : phrase.start;
        text += (last && !follows ? gap : QString()) + name.sliced(from, phrase.end - from);
        last = &phrase;
    }
    return phrases.last().isKept ? text + name.sliced(phrases.last().end) : text + "…";
}

QStringList keptWordsOf(const QList<WordRun> &phrases)
{
    QStringList words;
    for (const WordRun &phrase : phrases) {
        if (phrase.isKept)
            words << phrase.words;
    }
    return words;
}

} // namespace

ShortNames::ShortNames(const QStringList &names)
{
    for (int number = 0; number < names.size(); ++number) {
        for (const QRegularExpressionMatch &word : nameWordsOf(names[number])) {
            if (QList<int> &holders = m_holders[word.captured()]; !holders.endsWith(number))
                holders << number;
        }
    }
}

qsizetype ShortNames::countWith(const QStringList &words) const
{
    QList<QList<int>> lists;
    for (const QString &word : words)
        lists << m_holders.value(word);
    return std::ranges::count_if(std::ranges::min(lists, {}, &QList<int>::size), [&](int number) {
        return std::ranges::all_of(lists, [number](const QList<int> &holders) {
            return std::ranges::binary_search(holders, number);
        });
    });
}

QStringList ShortNames::formsOf(const QString &name) const
{
    QStringList &forms = m_forms[name];
    if (forms.isEmpty())
        forms = shorten(name);
    return forms;
}

QStringList ShortNames::shorten(const QString &name) const
{
    QList<WordRun> phrases;
    for (const QRegularExpressionMatch &word : nameWordsOf(name)) {
        const qsizetype sharers = m_holders.value(word.captured()).size();
        if (phrases.isEmpty() || phrases.last().sharers != sharers)
            phrases << WordRun{.start = word.capturedStart(), .sharers = sharers};
        phrases.last().words << word.captured();
        phrases.last().end = word.capturedEnd();
    }
    QStringList forms{name};
    if (phrases.size() < 2)
        return forms;

    // The most widely shared go first, and of those the later, since a name is read from its start.
    QList<WordRun *> order;
    for (WordRun &phrase : phrases)
        order.prepend(&phrase);
    std::ranges::stable_sort(order, std::greater(), &WordRun::sharers);
    order.removeLast();
    const qsizetype alike = countWith(keptWordsOf(phrases));
    for (WordRun *phrase : std::as_const(order)) {
        // A letter or a number is worth more than the room that it takes.
        phrase->isKept = phrase->sharers < 2
                         || (phrase->end - phrase->start <= 2
                             && name[phrase->start].script() != QChar::Script_Han);
        if (phrase->isKept)
            continue;
        phrase->isKept = countWith(keptWordsOf(phrases)) > alike;
        if (!phrase->isKept)
            forms << joinPhrases(name, phrases);
    }
    return forms;
}

QString ShortNames::fitted(const QString &name, const QFont &font, double width) const
{
    if (ShapedText::of(name, font).width() <= width)
        return name;
    const QStringList forms = formsOf(name);
    for (const QString &form : forms) {
        if (ShapedText::of(form, font).width() <= width)
            return form;
    }
    return QFontMetricsF(font).elidedText(forms.last(), Qt::ElideMiddle, width);
}
