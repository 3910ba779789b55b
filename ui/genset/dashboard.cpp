#include "ui/genset/dashboard.h"

#include "genset/fueloutlook.h"
#include "ui/genset/bar.h"
#include "ui/genset/gauge.h"
#include "ui/genset/oneline.h"
#include "ui/genset/readouts.h"
#include "ui/genset/scale.h"
#include "ui/history/historyquery.h"
#include "ui/history/trenddata.h"
#include "ui/style/theme.h"

#include <QBoxLayout>

namespace {

QStringList thoseOf(const Profile &profile, QStringList ids)
{
    ids.removeIf([&](const QString &id) { return !profile.has(id); });
    return ids;
}

QStringList gaugeIdsOf(const Profile &profile)
{
    return thoseOf(profile, {"gen.power.active", "gen.frequency",
                             profile.has("gen.voltage.ab") ? "gen.voltage.ab" : "gen.voltage.a",
                             "engine.speed", "engine.load"});
}

QStringList sensorIdsOf(const Profile &profile)
{
    return thoseOf(profile, {"sensor.value_1", "sensor.value_2", "sensor.value_3"});
}

// On a model that only numbers its sensors, they take the places of the named ones.
QStringList barIdsOf(const Profile &profile)
{
    const QStringList named = thoseOf(profile, {"engine.coolant_temperature", "engine.oil_pressure",
                                                "fuel.level", "battery.voltage"});
    return named.size() > 1 ? named : sensorIdsOf(profile) + named;
}

Readouts *createPhaseTable(const Genset &genset)
{
    const auto phases = [](const QString &stem) {
        return QStringList{stem + "a", stem + "b", stem + "c"};
    };
    const auto lines = [](const QString &stem) {
        return QStringList{stem + "ab", stem + "bc", stem + "ca"};
    };
    QList<Readouts::Row> rows{{Tr::tr("Phase voltage"), phases("gen.voltage.")},
                              {Tr::tr("Line voltage"), lines("gen.voltage.")},
                              {Tr::tr("Current"), phases("gen.current.")},
                              {Tr::tr("Power"), phases("gen.power.")}};
    if (genset.situation().hasMains())
        rows << Readouts::Row{Tr::tr("Mains"), lines("mains.voltage.")};
    return new Readouts(genset, {Tr::tr("Phase"), "A", "B", "C"}, rows);
}

Readouts *createFuelTable(const Genset &genset)
{
    const auto row = [&genset](const QString &label,
                               const std::function<QString(const FuelOutlook &)> &text) {
        return Readouts::Row{
            label, {"fuel.level"}, [&genset, text] { return text(FuelOutlook::of(genset)); }};
    };
    return new Readouts(genset, {Tr::tr("Fuel")},
                        {row(Tr::tr("In the tank"), &FuelOutlook::litresText),
                         row(Tr::tr("Hours left"), &FuelOutlook::hoursText),
                         row(Tr::tr("At"), &FuelOutlook::loadText),
                         row(Tr::tr("By"), &FuelOutlook::sourceText)});
}

QLayout *createTables(const Genset &genset)
{
    const Profile &profile = genset.profile();
    const bool isThreePhase = profile.has("gen.voltage.ab");
    const bool hasMains = genset.situation().hasMains();
    auto *tables = new QHBoxLayout;
    if (isThreePhase)
        tables->addWidget(createPhaseTable(genset), 2);
    const auto addList = [&](const QString &title, const QStringList &ids) {
        if (Readouts *list = Readouts::listOf(genset, title, ids))
            tables->addWidget(list, 1);
    };
    if (OneLine::suits(genset)) {
        addList(Tr::tr("Electrical"),
                {"gen.power.apparent", "gen.power.reactive", "gen.power_factor",
                 hasMains && !isThreePhase ? "mains.voltage.a" : "",
                 hasMains ? "mains.frequency" : "", "battery.charger_voltage"});
    } else {
        addList(textOf(Group::Engine),
                {"battery.charger_voltage", "ecu.oil_temperature", "ecu.fuel_rate"});
    }
    if (const QStringList sensors = sensorIdsOf(profile);
        !barIdsOf(profile).contains(sensors.value(0)))
        addList(Tr::tr("Sensors"), sensors);
    if (genset.settings().fuel)
        tables->addWidget(createFuelTable(genset), 1);
    addList(textOf(Group::Counters),
            {"counter.run_hours", "counter.starts", "counter.energy", "maintenance.hours"});
    return tables;
}

} // namespace

Dashboard::Dashboard(SiteDocument &document, const Genset &genset, CommandButtons &buttons)
    : m_genset(genset)
    , m_query(new HistoryQuery(document, this))
    , m_barIds(barIdsOf(genset.profile()))
{
    auto *panel = new QWidget;
    auto *layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(scaled(6));
    if (OneLine::suits(genset))
        layout->addWidget(new OneLine(genset, buttons));
    auto *gauges = new QHBoxLayout;
    for (const QString &id : gaugeIdsOf(genset.profile()))
        gauges->addWidget(new Gauge(genset, id), 1);
    auto *bars = new QHBoxLayout;
    for (const QString &id : std::as_const(m_barIds))
        bars->addWidget(m_bars.emplaceBack(new Bar(genset, id)), 1);
    layout->addLayout(gauges, 10);
    layout->addLayout(bars, 4);
    layout->addLayout(createTables(genset), 5);
    setAccessibleName(Tr::tr("Dashboard"));
    setWidget(panel);
    setWidgetResizable(true);
}

bool Dashboard::needsRating(const Genset &genset)
{
    return std::ranges::any_of(gaugeIdsOf(genset.profile()) + barIdsOf(genset.profile()),
                               [&](const QString &id) { return lacksRating(genset, id); });
}

// The bars gather their own lines only while they show.
void Dashboard::showEvent(QShowEvent *event)
{
    QScrollArea::showEvent(event);
    const Utc now = m_genset.clock().utc();
    m_query->read(
        [channels = channelsOf(m_genset.settings(), m_barIds), now](HistorySource &source) {
            return source.trends(channels, {now - RecentValues::span.count(), now},
                                 RecentValues::slotCount);
        },
        [this](const QList<Trend> &trends) {
            for (qsizetype index = 0; index < trends.size(); ++index)
                m_bars[index]->recall(trends[index].slices);
        });
}
