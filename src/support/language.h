#pragma once

#include <QStringList>

#include <optional>

enum class Language { English, Chinese };
const QStringList &enumKeys(Language);
/// In itself, so that it can be found from the other.
QString nameOf(Language language);

Language systemLanguage();
Language currentLanguage();

/// Swaps the translators, ours and Qt's. Widgets then get a LanguageChange event.
void setLanguage(Language language);

/// The language that `--lang` asks for. It is needed before the full parse, to translate the help.
std::optional<Language> languageFromArguments(const QStringList &arguments);
