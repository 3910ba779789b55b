#include "ui/preferences.h"

#include "support/enumkeys.h"
#include "support/jsonfile.h"
#include "support/safefile.h"
#include "ui/dialogs/prompts.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

namespace {

// QSettings would empty its file on a disk that is nearly full, so the room is tried first.
void checkRoomForPreferences(const QString &path)
{
    constexpr qint64 growth = 8192;
    if (const QFileInfo old(path); old.isFile()) {
        SafeFile trial(path);
        trial.write(QByteArray(old.size() + growth, ' '));
        trial.flush();
    }
}

void savePreferences(const Preferences &preferences)
{
    QSettings settings;
    checkRoomForPreferences(settings.fileName());
    if (preferences.language)
        settings.setValue("language", keyOf(*preferences.language));
    settings.setValue("dark", preferences.isDark);
    settings.setValue("pressure", keyOf(preferences.pressure));
    settings.setValue("temperature", keyOf(preferences.temperature));
    settings.setValue("lastSite", preferences.recentSites.value(0));
    settings.setValue("earlierSites", preferences.recentSites.mid(1));
    settings.setValue("sidebarWidth", preferences.sidebarWidth);
    settings.setValue("geometry", preferences.geometry);
    settings.sync();
    if (settings.status() == QSettings::AccessError) {
        throw InputError(
            cannotSaveText(settings.fileName(), Tr::tr("its folder is missing or not writable")));
    }
}

} // namespace

Preferences Preferences::load()
{
    const QSettings settings;
    const auto text = [&](const char *key) { return settings.value(key).toString(); };
    // The last site has a key of its own, which is all that older settings have.
    QStringList recentSites =
        QStringList{text("lastSite")} + settings.value("earlierSites").toStringList();
    recentSites.removeAll(QString());
    return {enumFromKey<Language>(text("language")),
            settings.value("dark").toBool(),
            enumFromKey<PressureUnit>(text("pressure")).value_or(PressureUnit::Kilopascal),
            enumFromKey<TemperatureUnit>(text("temperature")).value_or(TemperatureUnit::Celsius),
            recentSites,
            settings.value("geometry").toByteArray(),
            settings.value("sidebarWidth", Preferences().sidebarWidth).toInt()};
}

void Preferences::addRecentSite(const QString &path)
{
    constexpr int mostRecent = 8;
    recentSites.removeAll(path);
    recentSites = QStringList{path} + recentSites.mid(0, mostRecent - 1);
}

void Preferences::update(const std::function<void(Preferences &)> &change)
{
    Preferences preferences = load();
    change(preferences);
    const auto save = [&] { savePreferences(preferences); };
    if (QWidget *window = QApplication::activeWindow())
        attempt(window, save);
    else if (const QString problem = problemOf(save); !problem.isEmpty())
        qWarning("%s", qUtf8Printable(problem));
}
