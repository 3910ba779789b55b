#include "support/language.h"

#include "support/enumkeys.h"
#include "support/enumrow.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

#include <atomic>

namespace {

// Read from other threads.
std::atomic<Language> chosenLanguage = Language::English;

thread_local std::optional<Language> scopedLanguage;

// It stays installed, and asks for each text which language is wanted.
class OwnTranslator final : public QTranslator
{
public:
    using QTranslator::QTranslator;

    QString translate(const char *context, const char *source, const char *disambiguation,
                      int count) const override
    {
        return currentLanguage() == Language::Chinese
                   ? QTranslator::translate(context, source, disambiguation, count)
                   : QString();
    }
};

void installOwnTranslator()
{
    static QPointer<QTranslator> translator;
    if (translator)
        return;
    translator = new OwnTranslator(QCoreApplication::instance());
    if (translator->load("gensetdesk_zh_CN", ":/translations"))
        QCoreApplication::installTranslator(translator);
}

QList<QPointer<QTranslator>> &installedTranslators()
{
    static QList<QPointer<QTranslator>> translators;
    return translators;
}

void installCatalogue(const QString &name, const QString &folder)
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    installedTranslators() << translator;
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

EnumRow rowOf(Language language)
{
    switch (language) {
    case Language::English:
        return {"en"};
    case Language::Chinese:
        return {"zh"};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Language)
{
    return keysOfRows<Language>(rowOf);
}

QString nameOf(Language language)
{
    return language == Language::English ? "English" : "简体中文";
}

Language systemLanguage()
{
    const bool chinese = QLocale::system().uiLanguages().value(0).startsWith("zh");
    return chinese ? Language::Chinese : Language::English;
}

Language currentLanguage()
{
    return scopedLanguage.value_or(chosenLanguage);
}

void setLanguage(Language language)
{
    if (chosenLanguage.exchange(language) == language)
        return;
    for (const QPointer<QTranslator> &translator : std::exchange(installedTranslators(), {}))
        delete translator.data();
    if (language == Language::Chinese) {
        const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
        // windeployqt merges Qt's catalogues into the first.
        installCatalogue("qt_zh_CN", qtFolder);
        installCatalogue("qtbase_zh_CN", qtFolder);
        installCatalogue("qtserialport_zh_CN", qtFolder);
        installOwnTranslator();
    }
}

LanguageScope::LanguageScope(Language language)
    : m_before(std::exchange(scopedLanguage, language))
{
    if (language == Language::Chinese)
        installOwnTranslator();
}

LanguageScope::~LanguageScope()
{
    scopedLanguage = m_before;
}

std::optional<Language> languageFromArguments(const QStringList &arguments)
{
    std::optional<Language> language;
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i] != "--lang" && !arguments[i].startsWith("--lang="))
            continue;
        const QString key =
            arguments[i] == "--lang" ? arguments.value(i + 1) : arguments[i].section('=', 1);
        language = enumFromKey<Language>(key);
        if (!language)
            throw InputError("--lang: " + notAllowedText(key, enumKeys(Language{})));
    }
    return language;
}
