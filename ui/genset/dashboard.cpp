#include "dashboard.h"

#include "gauge.h"
#include "oneline.h"
#include "readouts.h"
#include "style/theme.h"

#include <QBoxLayout>

Dashboard::Dashboard(Genset &genset, const Commander &commander)
{
    const Profile &profile = genset.profile();
    const bool isThreePhase = profile.has("gen.voltage.ab");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(6));
    if (profile.has("gen.voltage.a"))
        layout->addWidget(new OneLine(genset, commander));

    auto *gauges = new QHBoxLayout;
    layout->addLayout(gauges, 3);
    for (const char *id :
         {"gen.power.active", "gen.frequency", isThreePhase ? "gen.voltage.ab" : "gen.voltage.a",
          "engine.speed", "engine.load"}) {
        if (profile.has(id))
            gauges->addWidget(new Gauge(genset, id), 1);
    }
    auto *bars = new QHBoxLayout;
    layout->addLayout(bars);
    for (const char *id :
         {"engine.coolant_temperature", "engine.oil_pressure", "fuel.level", "battery.voltage"}) {
        if (profile.has(id))
            bars->addWidget(new Bar(genset, id), 1);
    }

    auto *tables = new QHBoxLayout;
    layout->addLayout(tables, 1);
    const auto phases = [](const QString &stem) {
        return QStringList{stem + "a", stem + "b", stem + "c"};
    };
    const auto lines = [](const QString &stem) {
        return QStringList{stem + "ab", stem + "bc", stem + "ca"};
    };
    if (isThreePhase) {
        tables->addWidget(new Readouts(genset, {Tr::tr("Phase"), "A", "B", "C"},
                                       {{Tr::tr("Phase voltage"), phases("gen.voltage.")},
                                        {Tr::tr("Line voltage"), lines("gen.voltage.")},
                                        {Tr::tr("Current"), phases("gen.current.")},
                                        {Tr::tr("Power"), phases("gen.power.")},
                                        {Tr::tr("Mains"), lines("mains.voltage.")}}),
                          2);
    }
    const auto addList = [&](const QString &title, const QStringList &ids) {
        QList<Readouts::Row> rows;
        for (const QString &id : ids) {
            if (profile.has(id))
                rows << Readouts::Row{{}, {id}};
        }
        if (!rows.isEmpty())
            tables->addWidget(new Readouts(genset, {title}, rows), 1);
    };
    addList(Tr::tr("Electrical"),
            {"gen.power.apparent", "gen.power.reactive", "gen.power_factor",
             isThreePhase ? "" : "mains.voltage.a", "mains.frequency", "battery.charger_voltage"});
    addList(Tr::tr("Sensors"), {"sensor.value_1", "sensor.value_2", "sensor.value_3"});
    addList(textOf(Group::Counters),
            {"counter.run_hours", "counter.starts", "counter.energy", "maintenance.hours"});
}
