#pragma once

#include <QStringList>

#include <optional>

enum class Language { English, Chinese };
const QStringList &enumKeys(Language);
/// In itself, so that it can be found from the other.
QString nameOf(Language language);

Language systemLanguage();
Language currentLanguage();

/// Swaps the translators, ours and Qt's.
void setLanguage(Language language);

/// While it lasts, this thread's texts are in another language than the program's. It is for the
/// main thread, and leaves Qt's own texts alone.
class LanguageScope
{
public:
    explicit LanguageScope(Language language);
    ~LanguageScope();
    Q_DISABLE_COPY_MOVE(LanguageScope)

private:
    std::optional<Language> m_before;
};

/// The language that `--lang` asks for. It is needed before the full parse, to translate the help.
std::optional<Language> languageFromArguments(const QStringList &arguments);
