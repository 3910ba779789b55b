#include "ui/genset/controllertab.h"

#include "support/timetext.h"
#include "ui/genset/readouts.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDateTime>

namespace {

Readouts::Row fixedRow(const QString &label, const QString &text)
{
    return {label, {}, [text] { return text; }};
}

// From the year, month and day, and then perhaps the hour, minute and second. Not valid unless
// all are live and make a date.
QDateTime momentOf(const Genset &genset, const QStringList &ids)
{
    QList<int> parts;
    for (const QString &id : ids) {
        if (!genset.value(id).isGood())
            return {};
        parts << int(genset.value(id).number);
    }
    const QTime time(parts.value(3), parts.value(4), parts.value(5));
    const QDate date(parts[0] < 100 ? 2000 + parts[0] : parts[0], parts[1], parts[2]);
    return time.isValid() ? QDateTime(date, time) : QDateTime();
}

QList<Readouts::Row> clockRows(const Genset &genset)
{
    const QStringList ids{"clock.year", "clock.month",  "clock.day",
                          "clock.hour", "clock.minute", "clock.second"};
    const auto reading = [&genset, ids] {
        const QDateTime moment = momentOf(genset, ids);
        return moment.isValid() ? moment.toString("yyyy-MM-dd HH:mm:ss") : QString("--");
    };
    const auto error = [&genset, ids] {
        const QDateTime moment = momentOf(genset, ids);
        if (!moment.isValid())
            return QString("--");
        const Utc readAt = genset.clock().utcOf(genset.value(ids.last()).readAt.value_or(0ms));
        const Millis ahead(moment.toMSecsSinceEpoch() - readAt);
        if (abs(ahead) < 5s)
            return Tr::tr("In step");
        return (ahead > 0ms ? Tr::tr("%1 ahead") : Tr::tr("%1 behind"))
            .arg(durationText(abs(ahead)));
    };
    return {{Tr::tr("Clock, as last read"), ids, reading},
            {Tr::tr("Against this computer"), ids, error}};
}

QList<Readouts::Row> identityRows(const Genset &genset)
{
    const Profile &profile = genset.profile();
    QList<Readouts::Row> rows{fixedRow(Tr::tr("Model"), profile.name)};
    if (profile.isSecondHand)
        rows << fixedRow(Tr::tr("Register map"), Tr::tr("Not checked on hardware"));
    const QStringList release{"controller.release.year", "controller.release.month",
                              "controller.release.day"};
    for (const int index : profile.pointsIn(Group::Identity)) {
        if (const QString &id = profile.points[index].id;
            !release.contains(id) && !id.startsWith("clock."))
            rows << Readouts::Row{{}, {id}};
    }
    rows << Readouts::Row{Tr::tr("Release date"), release, [&genset, release] {
                              const QDateTime moment = momentOf(genset, release);
                              return moment.isValid() ? moment.toString("yyyy-MM-dd")
                                                      : QString("--");
                          }};
    return rows + clockRows(genset);
}

QList<Readouts::Row> ratingRows(const Genset &genset)
{
    const Rating &rated = genset.settings().rated;
    const auto row = [](const QString &label, const char *pointId, std::optional<double> value) {
        return Readouts::Row{label, {pointId}, [value] {
                                 return value ? QString::number(*value) : Tr::tr("Not set");
                             }};
    };
    QList<Readouts::Row> rows{row(Tr::tr("Rated power (kW)"), "gen.power.active", rated.kilowatts),
                              row(Tr::tr("Rated voltage (V)"), "gen.voltage.a", rated.volts),
                              row(Tr::tr("Rated frequency (Hz)"), "gen.frequency", rated.hertz),
                              row(Tr::tr("Rated speed (rpm)"), "engine.speed", rated.rpm),
                              row(Tr::tr("Battery (V)"), "battery.voltage", rated.batteryVolts)};
    if (genset.situation().hasMains() && !genset.settings().isFollowed())
        rows << fixedRow(Tr::tr("Time allowed for a transfer"),
                         durationText(genset.settings().transferTime));
    return rows;
}

QList<Readouts::Row> connectionRows(const Genset &genset)
{
    QList<Readouts::Row> rows{fixedRow(Tr::tr("Link"), genset.settings().link)};
    if (!genset.profile().can && !genset.settings().isFollowed())
        rows << fixedRow(Tr::tr("Address"), QString::number(genset.settings().address));
    for (const ProfileOption &option : genset.profile().options)
        rows << fixedRow(option.label.text(), optionText(option.value));
    return rows;
}

} // namespace

ControllerTab::ControllerTab(const Genset &genset)
{
    auto *cards = new QHBoxLayout;
    const auto add = [&](const QString &title, const QList<Readouts::Row> &rows) {
        cards->addWidget(new Readouts(genset, {title}, rows), 1);
    };
    add(textOf(Group::Identity), identityRows(genset));
    add(Tr::tr("Rating"), ratingRows(genset));
    add(Tr::tr("Connection"), connectionRows(genset));
    auto *panel = new QWidget;
    panel->setLayout(cards);
    cards->setContentsMargins({});
    cards->setSpacing(scaled(6));
    setAccessibleName(textOf(Group::Identity));
    setWidget(panel);
    setWidgetResizable(true);
}
