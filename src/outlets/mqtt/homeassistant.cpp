#include "outlets/mqtt/homeassistant.h"

#include <QCryptographicHash>
#include <QJsonArray>

namespace {

QString deviceClassOf(const QString &unit)
{
    static const QHash<QString, QString> classes{
        {"V", "voltage"},      {"A", "current"},    {"Hz", "frequency"}, {"kW", "power"},
        {"°C", "temperature"}, {"kPa", "pressure"}, {"kWh", "energy"},   {"h", "duration"}};
    return classes.value(unit);
}

} // namespace

QMap<QString, QJsonObject> homeAssistantDiscovery(const Genset &genset, const Topics &topics)
{
    const Profile &profile = genset.profile();
    const QString snapshot = topics.snapshot(genset.id());
    // Its ids take nothing but ASCII letters, digits and underscores.
    const QString device =
        "gensetdesk_"
        + QCryptographicHash::hash(snapshot.toUtf8(), QCryptographicHash::Sha1).toHex().left(12);

    QMap<QString, QJsonObject> messages;
    const auto add = [&](const QString &component, QString id, const QString &value,
                         const QString &isLive, QJsonObject json) {
        id.replace('.', '_');
        json["unique_id"] = device + '_' + id;
        json["state_topic"] = snapshot;
        json["value_template"] = "{{ " + value + " }}";
        // Three missed refreshes, in case the genset is gone and its topics could not be emptied.
        json["expire_after"] = 90;
        json["availability_mode"] = "all";
        json["availability"] = QJsonArray{
            QJsonObject{{"topic", topics.status()}},
            QJsonObject{{"topic", snapshot},
                        {"value_template", "{{ 'online' if " + isLive + " else 'offline' }}"}}};
        json["device"] = QJsonObject{{"identifiers", QJsonArray{device}},
                                     {"name", genset.name()},
                                     {"model", profile.title()}};
        messages["homeassistant/" + component + '/' + device + '/' + id + "/config"] = json;
    };

    for (const char *id :
         {"gen.power.active", "gen.voltage.a", "gen.current.a", "gen.frequency", "mains.voltage.a",
          "engine.speed", "engine.coolant_temperature", "engine.oil_pressure", "fuel.level",
          "battery.voltage", "counter.run_hours", "counter.energy"}) {
        const Point *point = profile.point(id);
        if (!point)
            continue;
        QJsonObject json{
            {"name", point->label.text()},
            {"unit_of_measurement", point->unit},
            {"state_class", point->group == Group::Counters ? "total_increasing" : "measurement"}};
        if (const QString deviceClass = deviceClassOf(point->unit); !deviceClass.isEmpty())
            json["device_class"] = deviceClass;
        const QString entry = "value_json.points['" + point->id + "']";
        json["json_attributes_topic"] = snapshot;
        json["json_attributes_template"] =
            "{{ {'condition': " + entry + ".condition | default(none)} | tojson }}";
        add("sensor", point->id, entry + ".value", entry + ".quality == 'good'", json);
    }
    add("sensor", "state", "value_json.state", "value_json.state != 'unknown'",
        {{"name", Tr::tr("Engine state")}});
    if (!profile.modes.isEmpty())
        add("sensor", "mode", "value_json.mode", "value_json.mode != 'unknown'",
            {{"name", Tr::tr("Mode")}});
    if (genset.situation().canTellSupply())
        add("sensor", "supply", "value_json.supply", "value_json.supply != 'unknown'",
            {{"name", Tr::tr("Load supply")}});
    if (genset.situation().hasMains())
        add("sensor", "mains", "value_json.mains", "value_json.mains != 'unknown'",
            {{"name", Tr::tr("Mains")}});

    // An alarm stays on while the genset is offline, but the lack of one is then unknown.
    for (const QString &key : enumKeys(AlarmClass{})) {
        const QString isOn = "value_json.alarms | selectattr('class', 'eq', '" + key + "') | list";
        add("binary_sensor", key, "'ON' if " + isOn + " else 'OFF'",
            "value_json.alarms_verified or " + isOn,
            {{"name", textOf(*enumFromKey<AlarmClass>(key))}, {"device_class", "problem"}});
    }
    add("sensor", "priority",
        "value_json.alarms | map(attribute='priority') | first | default('-')",
        "value_json.alarms_verified or value_json.alarms",
        {{"name", Tr::tr("Highest alarm priority")}});
    add("sensor", "alarms",
        "(value_json.alarms | map(attribute='label') | join(', ') or '-')[:255]",
        "value_json.alarms_verified or value_json.alarms", {{"name", Tr::tr("Alarms")}});
    return messages;
}
