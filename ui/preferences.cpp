#include "preferences.h"

#include "enumkeys.h"

#include <QSettings>

Preferences Preferences::load()
{
    const QSettings settings;
    const auto text = [&](const char *key) { return settings.value(key).toString(); };
    return {enumFromKey<Language>(text("language")),
            settings.value("dark").toBool(),
            enumFromKey<PressureUnit>(text("pressure")).value_or(PressureUnit::Kilopascal),
            enumFromKey<TemperatureUnit>(text("temperature")).value_or(TemperatureUnit::Celsius),
            text("lastSite"),
            settings.value("geometry").toByteArray()};
}

void Preferences::update(const std::function<void(Preferences &)> &change)
{
    Preferences preferences = load();
    change(preferences);
    QSettings settings;
    if (preferences.language)
        settings.setValue("language", keyOf(*preferences.language));
    settings.setValue("dark", preferences.isDark);
    settings.setValue("pressure", keyOf(preferences.pressure));
    settings.setValue("temperature", keyOf(preferences.temperature));
    settings.setValue("lastSite", preferences.lastSite);
    settings.setValue("geometry", preferences.geometry);
}
